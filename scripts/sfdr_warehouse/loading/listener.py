"""How a run reports its progress."""

from duckdb import DuckDBPyConnection

from sfdr_warehouse.delivery import Delivery


class Listener:
    """Told how a run goes. This one says nothing."""

    wants_every_reading = False

    def working(self, activity: str) -> None:
        """A step has begun."""

    def note(self, message: str) -> None:
        """Something that the user should know at once."""

    def read(self, connection: DuckDBPyConnection, delivery: Delivery) -> None:
        """A table was recognised, and its rows are still in their temporary tables."""
