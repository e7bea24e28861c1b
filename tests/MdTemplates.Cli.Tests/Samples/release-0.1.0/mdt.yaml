version: 1
documents:
  - { template: templates/dish.mdx, data: data/menu.yaml, items: dishes, document: 'pages/{id}.md' }
  - { template: templates/menu.sbn, data: data/menu.yaml, document: README.md, region: menu }
