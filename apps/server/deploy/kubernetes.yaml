# Three replicas on a Postgres server of your own. Name your image below, then:
#   kubectl create secret generic cairn --from-literal CAIRN_URL=postgres://… --from-literal CAIRN_MCP_SECRET=…
#   kubectl apply -f kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: cairn
spec:
  replicas: 3
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: cairn }
  template:
    metadata:
      labels: { app.kubernetes.io/name: cairn }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "7401"
    spec:
      automountServiceAccountToken: false
      # A service named cairn would otherwise set variables that start with CAIRN_.
      enableServiceLinks: false
      # The pause below, the 20 seconds of --grace, and time to close.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: cairn }
      containers:
        - name: cairn
          image: cairn:local
          # Behind an ingress, add --proxies=1, and put CAIRN_PUBLIC_URL in the secret.
          args: [serve, --host=0.0.0.0, --monitor-port=7401]
          envFrom:
            - secretRef: { name: cairn }
          ports:
            - { name: http, containerPort: 7400 }
            - { name: monitor, containerPort: 7401 }
          # A replica migrates before it listens, or waits for the one that does.
          startupProbe:
            httpGet: { path: /health, port: monitor }
            periodSeconds: 2
            failureThreshold: 300
          livenessProbe:
            httpGet: { path: /health, port: monitor }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /ready, port: monitor }
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # Requests still arrive for a moment after a pod has left its service.
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 1536Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: data, emptyDir: {} }
        - { name: tmp, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: cairn
spec:
  selector: { app.kubernetes.io/name: cairn }
  ports:
    - { name: http, port: 7400, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: cairn
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: cairn }
