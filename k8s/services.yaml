# Generated from helm/starloom/templates/services.yaml.
apiVersion: v1
kind: Service
metadata:
  name: starloom-extract
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
    app.kubernetes.io/version: "1.1.0"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
  ports:
    - {name: grpc, port: 9001, targetPort: grpc}
    - {name: management, port: 9000, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: starloom-load
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: load
    app.kubernetes.io/version: "1.1.0"
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: load
  ports:
    - {name: grpc, port: 9003, targetPort: grpc}
    - {name: management, port: 9000, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: starloom-query
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
    app.kubernetes.io/version: "1.1.0"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
  ports:
    - {name: grpc, port: 9004, targetPort: grpc}
    - {name: management, port: 9000, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: starloom-transform
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
    app.kubernetes.io/version: "1.1.0"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
  ports:
    - {name: grpc, port: 9002, targetPort: grpc}
    - {name: management, port: 9000, targetPort: management}
---
apiVersion: v1
kind: Service
metadata:
  name: starloom-ui
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
    app.kubernetes.io/version: "1.1.0"
spec:
  selector:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
  ports:
    - {name: http, port: 8080, targetPort: http}
    - {name: management, port: 9000, targetPort: management}
