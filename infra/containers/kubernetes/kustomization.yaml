apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [redis.yaml, server.yaml, worker.yaml, autoscaler.yaml]

# Set these to your image and your bucket.
images:
  - name: suffixmill
    newName: registry.example.com/suffixmill
    newTag: 0.1.0
configMapGenerator:
  - name: suffixmill
    literals:
      - SUFFIXMILL_REDIS=redis://suffixmill-redis:6379
      - SUFFIXMILL_STORE=s3://example-bucket/suffixmill
      - AWS_REGION=us-east-1
