version: 1
documents:
  - { template: dish.mdx, data: menu.yaml, items: ., document: "pages/{id}.md" }
