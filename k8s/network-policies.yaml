# Generated from helm/starloom/templates/network-policies.yaml.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: starloom-extract
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
    app.kubernetes.io/version: "1.1.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: extract
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 9001}]
      from:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"ui","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    - ports: [{port: 9003}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - {}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: starloom-load
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: load
    app.kubernetes.io/version: "1.1.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: load
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 9003}]
      from:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"extract","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"query","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"transform","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"ui","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    - ports: [{port: 9001}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"extract","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9002}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"transform","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - {}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: starloom-query
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
    app.kubernetes.io/version: "1.1.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: query
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 9004}]
      from:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"ui","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    - ports: [{port: 9003}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: starloom-transform
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
    app.kubernetes.io/version: "1.1.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: transform
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 9002}]
      from:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    - ports: [{port: 9003}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: starloom-ui
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
    app.kubernetes.io/version: "1.1.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: ui
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
    - ports: [{port: 9000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53}]
    - ports: [{port: 9001}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"extract","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9003}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"load","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - ports: [{port: 9004}]
      to:
        - podSelector: {matchLabels: {"app.kubernetes.io/component":"query","app.kubernetes.io/instance":"starloom","app.kubernetes.io/name":"starloom"}}
    - {}
