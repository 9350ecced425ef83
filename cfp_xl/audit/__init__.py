"""The verifier's tools: conformance, contributions, trace, verify, diff and sync."""
