from calculations.models.duty_files import DutyBlock, DutyFile
from calculations.models.studies import Chunk, Study

__all__ = ["Chunk", "DutyBlock", "DutyFile", "Study"]
