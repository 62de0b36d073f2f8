from calculations.models.duty_files import DutyBlock, DutyFile
from calculations.models.projects import Calculation, Project
from calculations.models.studies import Chunk, Study

__all__ = ["Calculation", "Chunk", "DutyBlock", "DutyFile", "Project", "Study"]
