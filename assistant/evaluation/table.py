"""A report as plain text."""

import json

from assistant.evaluation.report import Report, Result


def render(report: Report, show: int) -> str:
    failures = report.failures
    blocks = [_failure(result) for result in failures[:show]]
    blocks.append(_table(report))
    if len(failures) > show:
        blocks.append(f"--show {len(failures)} lists every failure.")
    return "\n\n".join(blocks)


def _failure(result: Result) -> str:
    case = result.case
    label = "WRONG AMOUNT" if result.is_wrong_amount else "but"
    lines = [
        f"{case.id} ({case.group}{f', {case.operator}' if case.operator else ''})",
        *(f"  > {' '.join(turn.split())}" for turn in case.turns),
        f"  expected {json.dumps(case.expect.model_dump(mode='json', exclude_unset=True), ensure_ascii=False)}",
        f"  {label} {result.fault}",
    ]
    return "\n".join(lines)


def _table(report: Report) -> str:
    parts = [*report.by_group().items(), ("all", report)]
    rows = [("group", "cases", "right", "share", "wrong amounts")]
    rows += [
        (name, str(len(part.results)), str(part.right), f"{part.percent:.1f} %", str(part.wrong_amounts))
        for name, part in parts
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]) for name, *cells in rows)
