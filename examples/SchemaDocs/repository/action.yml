name: Print labels
description: Prints a label for each shipment.
inputs:
  files:
    description: The shipment files, as a glob.
    required: true
  paper:
    # The printer has no other sizes.
    description: >
      The size of the paper,
      either `A6` or `4x6`.
    default: A6
outputs:
  count:
    description: How many labels were printed.
runs:
  using: composite
  steps: []
