teams:
  - id: search
    name: Search
    owner: North # office
    services: [Indexer]
