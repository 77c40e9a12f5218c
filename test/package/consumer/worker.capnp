using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(
    name = "main",
    worker = (
      modules = [(name = "main", esModule = embed "worker.js")],
      compatibilityDate = "2026-06-01",
    ),
  )],
);
