version: 1
documents:
  - template: templates/team.mdx
    data: teams.yaml
    items: teams
    document: docs/{id}.md
  - template: templates/team.mdx
    data: teams.yaml
    items: teams
    document: README.md
    region: "{id}"
