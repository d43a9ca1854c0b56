# Generated from helm/starloom/templates/workloads.yaml.
apiVersion: v1
kind: ConfigMap
metadata:
  name: starloom-extract
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
    app.kubernetes.io/version: "1.1.0"
data:
  STARLOOM_EXTRACT_MEMORY: 460MiB
  STARLOOM_HOST_ADDRESS: 0.0.0.0
  STARLOOM_HOST_CACHE_SIZE: 20480M
  STARLOOM_HOST_GRACE: 20s
  STARLOOM_HOST_HOME: /var/lib/starloom
  STARLOOM_HOST_PEERS_LOAD: starloom-load:9003
  STARLOOM_HOST_PORT: "9001"
  STARLOOM_LOG_JSON: "true"
  STARLOOM_MANAGEMENT_ADDRESS: 0.0.0.0
  STARLOOM_MANAGEMENT_PORT: "9000"
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: starloom-load
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: load
    app.kubernetes.io/version: "1.1.0"
data:
  STARLOOM_HOST_ADDRESS: 0.0.0.0
  STARLOOM_HOST_GRACE: 20s
  STARLOOM_HOST_HOME: /var/lib/starloom
  STARLOOM_HOST_PEERS_EXTRACT: starloom-extract:9001
  STARLOOM_HOST_PEERS_TRANSFORM: starloom-transform:9002
  STARLOOM_HOST_PORT: "9003"
  STARLOOM_LOAD_MEMORY: 409MiB
  STARLOOM_LOAD_PARALLEL_RUNS: "2"
  STARLOOM_LOG_JSON: "true"
  STARLOOM_MANAGEMENT_ADDRESS: 0.0.0.0
  STARLOOM_MANAGEMENT_PORT: "9000"
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: starloom-query
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
    app.kubernetes.io/version: "1.1.0"
data:
  STARLOOM_HOST_ADDRESS: 0.0.0.0
  STARLOOM_HOST_CACHE_SIZE: 8192M
  STARLOOM_HOST_GRACE: 20s
  STARLOOM_HOST_HOME: /var/lib/starloom
  STARLOOM_HOST_PEERS_LOAD: starloom-load:9003
  STARLOOM_HOST_PORT: "9004"
  STARLOOM_LOG_JSON: "true"
  STARLOOM_MANAGEMENT_ADDRESS: 0.0.0.0
  STARLOOM_MANAGEMENT_PORT: "9000"
  STARLOOM_QUERY_MEMORY: 512MiB
  STARLOOM_QUERY_OPEN_RELEASES: "4"
  STARLOOM_QUERY_SPILL: 2560MiB
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: starloom-transform
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
    app.kubernetes.io/version: "1.1.0"
data:
  STARLOOM_HOST_ADDRESS: 0.0.0.0
  STARLOOM_HOST_CACHE_SIZE: 20480M
  STARLOOM_HOST_GRACE: 20s
  STARLOOM_HOST_HOME: /var/lib/starloom
  STARLOOM_HOST_PEERS_LOAD: starloom-load:9003
  STARLOOM_HOST_PORT: "9002"
  STARLOOM_LOG_JSON: "true"
  STARLOOM_MANAGEMENT_ADDRESS: 0.0.0.0
  STARLOOM_MANAGEMENT_PORT: "9000"
  STARLOOM_TRANSFORM_MEMORY: 1228MiB
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: starloom-ui
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
    app.kubernetes.io/version: "1.1.0"
data:
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  QUARKUS_SHUTDOWN_TIMEOUT: 20s
  STARLOOM_ACCESS_TOKENS_ADMIN_ROLE: admin
  STARLOOM_GATEWAY_LARGEST_UPLOAD: 10240M
  STARLOOM_HOST_CACHE_SIZE: 10240M
  STARLOOM_HOST_GRACE: 20s
  STARLOOM_HOST_HOME: /var/lib/starloom
  STARLOOM_HOST_PEERS_EXTRACT: starloom-extract:9001
  STARLOOM_HOST_PEERS_LOAD: starloom-load:9003
  STARLOOM_HOST_PEERS_QUERY: starloom-query:9004
  STARLOOM_LOG_JSON: "true"
  STARLOOM_MANAGEMENT_ADDRESS: 0.0.0.0
  STARLOOM_MANAGEMENT_PORT: "9000"
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: starloom-extract
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: extract
    app.kubernetes.io/version: "1.1.0"
spec:
  replicas: 1
  strategy: {rollingUpdate: {maxUnavailable: 0, maxSurge: 1}}
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: extract
  template:
    metadata:
      labels:
        app.kubernetes.io/name: starloom
        app.kubernetes.io/instance: "starloom"
        app.kubernetes.io/component: extract
      annotations:
        checksum/config: eec3b86b83aa01dc5e721c75df001cf9359c930a756f84c9b3f4fbb9c1f1925a
    spec:
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      automountServiceAccountToken: false
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: starloom
              app.kubernetes.io/instance: "starloom"
              app.kubernetes.io/component: extract
      terminationGracePeriodSeconds: 60
      containers:
        - name: extract
          image: starloom/extract:1.1.0
          imagePullPolicy: IfNotPresent
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          args:
            - -Xmx614m
            - -XX:+ExitOnOutOfMemoryError
            - -Dnetworkaddress.cache.ttl=2
            - -Dsun.net.inetaddr.ttl=2
            - -jar
            - /opt/starloom/quarkus-run.jar
          envFrom:
            - configMapRef: {name: starloom-extract}
          env:
            - name: STARLOOM_HOST_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: service-secret}}
          ports:
            - {name: grpc, containerPort: 9001}
            - {name: management, containerPort: 9000}
          startupProbe: {httpGet: {path: /health/started, port: management}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: management}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /health/ready, port: management}, timeoutSeconds: 5, periodSeconds: 5}
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 500m
              memory: 2Gi
          volumeMounts:
            - {name: home, mountPath: /var/lib/starloom}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: home, emptyDir: {sizeLimit: 50Gi}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: starloom-query
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: query
    app.kubernetes.io/version: "1.1.0"
spec:
  replicas: 2
  strategy: {rollingUpdate: {maxUnavailable: 0, maxSurge: 1}}
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: query
  template:
    metadata:
      labels:
        app.kubernetes.io/name: starloom
        app.kubernetes.io/instance: "starloom"
        app.kubernetes.io/component: query
      annotations:
        checksum/config: b7a509f81f372ff808b587bcd1f1428dfbd6e128f3942e77785ea52529797e29
    spec:
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      automountServiceAccountToken: false
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: starloom
              app.kubernetes.io/instance: "starloom"
              app.kubernetes.io/component: query
      terminationGracePeriodSeconds: 60
      containers:
        - name: query
          image: starloom/query:1.1.0
          imagePullPolicy: IfNotPresent
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          args:
            - -Xmx1228m
            - -XX:+ExitOnOutOfMemoryError
            - -Dnetworkaddress.cache.ttl=2
            - -Dsun.net.inetaddr.ttl=2
            - -jar
            - /opt/starloom/quarkus-run.jar
          envFrom:
            - configMapRef: {name: starloom-query}
          env:
            - name: STARLOOM_HOST_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: service-secret}}
          ports:
            - {name: grpc, containerPort: 9004}
            - {name: management, containerPort: 9000}
          startupProbe: {httpGet: {path: /health/started, port: management}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: management}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /health/ready, port: management}, timeoutSeconds: 5, periodSeconds: 5}
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            limits:
              memory: 4Gi
            requests:
              cpu: "1"
              memory: 4Gi
          volumeMounts:
            - {name: home, mountPath: /var/lib/starloom}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: home, emptyDir: {sizeLimit: 20Gi}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: starloom-transform
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: transform
    app.kubernetes.io/version: "1.1.0"
spec:
  replicas: 1
  strategy: {rollingUpdate: {maxUnavailable: 0, maxSurge: 1}}
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: transform
  template:
    metadata:
      labels:
        app.kubernetes.io/name: starloom
        app.kubernetes.io/instance: "starloom"
        app.kubernetes.io/component: transform
      annotations:
        checksum/config: 8300170169ecf3cc5b7fc52db6570b50ae0796bff9ca51339a721f5bbbeb31c4
    spec:
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      automountServiceAccountToken: false
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: starloom
              app.kubernetes.io/instance: "starloom"
              app.kubernetes.io/component: transform
      terminationGracePeriodSeconds: 60
      containers:
        - name: transform
          image: starloom/transform:1.1.0
          imagePullPolicy: IfNotPresent
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          args:
            - -Xmx614m
            - -XX:+ExitOnOutOfMemoryError
            - -Dnetworkaddress.cache.ttl=2
            - -Dsun.net.inetaddr.ttl=2
            - -jar
            - /opt/starloom/quarkus-run.jar
          envFrom:
            - configMapRef: {name: starloom-transform}
          env:
            - name: STARLOOM_HOST_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: service-secret}}
          ports:
            - {name: grpc, containerPort: 9002}
            - {name: management, containerPort: 9000}
          startupProbe: {httpGet: {path: /health/started, port: management}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: management}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /health/ready, port: management}, timeoutSeconds: 5, periodSeconds: 5}
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            limits:
              memory: 4Gi
            requests:
              cpu: "1"
              memory: 4Gi
          volumeMounts:
            - {name: home, mountPath: /var/lib/starloom}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: home, emptyDir: {sizeLimit: 50Gi}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: starloom-ui
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: ui
    app.kubernetes.io/version: "1.1.0"
spec:
  replicas: 2
  strategy: {rollingUpdate: {maxUnavailable: 0, maxSurge: 1}}
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: ui
  template:
    metadata:
      labels:
        app.kubernetes.io/name: starloom
        app.kubernetes.io/instance: "starloom"
        app.kubernetes.io/component: ui
      annotations:
        checksum/config: 02f2e0330fcd4540f0a2d049b446557416ded164e105c89083742e67483dd6ec
    spec:
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      automountServiceAccountToken: false
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: starloom
              app.kubernetes.io/instance: "starloom"
              app.kubernetes.io/component: ui
      terminationGracePeriodSeconds: 60
      containers:
        - name: ui
          image: starloom/ui:1.1.0
          imagePullPolicy: IfNotPresent
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          args:
            - -Xmx512m
            - -XX:+ExitOnOutOfMemoryError
            - -Dnetworkaddress.cache.ttl=2
            - -Dsun.net.inetaddr.ttl=2
            - -jar
            - /opt/starloom/quarkus-run.jar
          envFrom:
            - configMapRef: {name: starloom-ui}
          env:
            - name: STARLOOM_ACCESS_TOKENS_ADMIN_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: token-admin}}
            - name: STARLOOM_HOST_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: service-secret}}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          startupProbe: {httpGet: {path: /health/started, port: management}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: management}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /health/ready, port: management}, timeoutSeconds: 5, periodSeconds: 5}
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 250m
              memory: 1Gi
          volumeMounts:
            - {name: home, mountPath: /var/lib/starloom}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: home, emptyDir: {sizeLimit: 25Gi}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: starloom-load
  labels:
    app.kubernetes.io/name: starloom
    app.kubernetes.io/instance: "starloom"
    app.kubernetes.io/component: load
    app.kubernetes.io/version: "1.1.0"
spec:
  replicas: 1
  podManagementPolicy: Parallel
  serviceName: starloom-load
  volumeClaimTemplates:
    - metadata: {name: home}
      spec:
        accessModes: [ReadWriteOnce]
        resources: {requests: {storage: 50Gi}}
  selector:
    matchLabels:
      app.kubernetes.io/name: starloom
      app.kubernetes.io/instance: "starloom"
      app.kubernetes.io/component: load
  template:
    metadata:
      labels:
        app.kubernetes.io/name: starloom
        app.kubernetes.io/instance: "starloom"
        app.kubernetes.io/component: load
      annotations:
        checksum/config: fc8eb6dd48dcec6504cae58605504afdc392fcca47b3fa6f425a9b1dbb9aff04
    spec:
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      automountServiceAccountToken: false
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: starloom
              app.kubernetes.io/instance: "starloom"
              app.kubernetes.io/component: load
      terminationGracePeriodSeconds: 60
      containers:
        - name: load
          image: starloom/load:1.1.0
          imagePullPolicy: IfNotPresent
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          args:
            - -Xmx716m
            - -XX:+ExitOnOutOfMemoryError
            - -Dnetworkaddress.cache.ttl=2
            - -Dsun.net.inetaddr.ttl=2
            - -jar
            - /opt/starloom/quarkus-run.jar
          envFrom:
            - configMapRef: {name: starloom-load}
          env:
            - name: STARLOOM_HOST_SECRET
              valueFrom: {secretKeyRef: {name: "starloom", key: service-secret}}
          ports:
            - {name: grpc, containerPort: 9003}
            - {name: management, containerPort: 9000}
          startupProbe: {httpGet: {path: /health/started, port: management}, periodSeconds: 2, failureThreshold: 150}
          livenessProbe: {httpGet: {path: /health/live, port: management}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /health/ready, port: management}, timeoutSeconds: 5, periodSeconds: 5}
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 500m
              memory: 2Gi
          volumeMounts:
            - {name: home, mountPath: /var/lib/starloom}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
