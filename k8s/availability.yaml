# Generated from helm/starloom/templates/availability.yaml.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: starloom-ui
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
    app.kubernetes.io/version: "1.1.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: ui
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: starloom-extract
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
    app.kubernetes.io/version: "1.1.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: extract
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: starloom-transform
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
    app.kubernetes.io/version: "1.1.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: transform
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: starloom-query
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
    app.kubernetes.io/version: "1.1.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: query
