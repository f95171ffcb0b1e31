# The names are those of docker-compose.yml. On real machines, list each process's --host and --http-port.
global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: throng
    static_configs:
      - targets: ["coordinator:8080", "kafka:8080"]
    dns_sd_configs:
      - names: [node]
        type: A
        port: 8080
        refresh_interval: 10s
