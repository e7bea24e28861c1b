# Both hooks run the installed mdt. They run on every commit, since mdt.yaml decides which files matter and a deleted one matters too.
- id: mdt-check
  name: mdt sync --check
  description: Fails when a document and its data are out of step.
  entry: mdt sync --check
  language: system
  pass_filenames: false
  always_run: true
- id: mdt-sync
  name: mdt sync --write
  description: Carries changes between documents and their data, for you to stage.
  entry: mdt sync --write
  language: system
  pass_filenames: false
  always_run: true
