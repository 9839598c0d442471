extends: [recommended-strict]
rules:
  # The project's licence is its owner's choice.
  info-license: off
  info-license-strict: off
  # The "default" response describes every refusal.
  operation-4xx-response: off
