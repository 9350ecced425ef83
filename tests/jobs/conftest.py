from tests.window.conftest import open_window, user, worker

__all__ = ["open_window", "user", "worker"]
