"""Cheapest topological orders of DAGs of small width: setup scheduling and the jump number."""

from upward.scheduling.chains import ChainCover, chain_cover
from upward.scheduling.ideals import Schedule
from upward.scheduling.setups import jump_number, setup_schedule

__all__ = ["ChainCover", "Schedule", "chain_cover", "jump_number", "setup_schedule"]
