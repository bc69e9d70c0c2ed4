# What all five services have in common. The kind and the name here are not used.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # Kubernetes would add variables named VITALSTREAM_…, which are the services' settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {}
          matchLabelKeys: [vitalstream.io/service]
      containers:
        - name: service
          image: vitalstream
          command: [java, -XX:+UseSerialGC, -XX:+ExitOnOutOfMemoryError]
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: vitalstream-settings }
            - secretRef: { name: vitalstream-oidc, optional: true }
          env:
            - name: VITALSTREAM_INSTANCE
              valueFrom:
                fieldRef: { fieldPath: metadata.name }
          startupProbe:
            httpGet: { path: /q/health/live, port: http }
            periodSeconds: 5
            failureThreshold: 72
          livenessProbe:
            httpGet: { path: /q/health/live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /q/health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: kafka-ca, mountPath: /etc/vitalstream/kafka, readOnly: true }
      volumes:
        # Ingest keeps a copy of each workbook that it is reading: up to 8 of 256 MiB.
        - name: tmp
          emptyDir: { sizeLimit: 3Gi }
        - name: kafka-ca
          secret: { secretName: vitalstream-cluster-ca-cert }
