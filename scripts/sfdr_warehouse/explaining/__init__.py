"""Any figure, taken apart into what each investee adds to it."""

from sfdr_warehouse.explaining.breakdown import Breakdown, break_down, figures_of_parts
from sfdr_warehouse.explaining.question import Question, ask

__all__ = ["Breakdown", "Question", "ask", "break_down", "figures_of_parts"]
