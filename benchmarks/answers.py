"""One answer at a time: warm, cold, typed and long."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from datetime import date
from itertools import cycle
from pathlib import Path
from statistics import median

from assistant import Assistant
from assistant.limits import MAX_MESSAGE
from benchmarks.questions import Questions
from benchmarks.report import Row, ms, timed
from calculator import Quote, Request, Tariff, calculate
from corpus.vat import vat_rate

COMMAND = Path(sys.executable).with_name("netzfrage")
TYPED_QUOTES = 5000  # a second
BLOCK, TYPED_BLOCK = 20, 500
_PLAIN_FEE = "Neuer Kabelanschluss in Herrenberg mit {} m auf dem Grundstück und 3x50 A, was kostet das?"
_FILLERS = ("nicht ", "graben ", "1 ", "in Köln ", "Montag um 9 ", "Str. 5 ", "zwei ", "? ", "x", "Wir bauen im Mai. ")
_LINEAR = 1.5


def block_times(assistant: Assistant, questions: Questions) -> tuple[float, float]:
    """The time of a fee answer and of a clause answer, from one block of questions each."""
    fee = _answer_time(assistant, [questions.fee() for _ in range(BLOCK)], "quote")
    return fee, _answer_time(assistant, [questions.rule() for _ in range(BLOCK)], "clause")


def _answer_time(assistant: Assistant, questions: list[str], kind: str) -> float:
    """The median over the answers of that kind: a quick question back must not pass for a quick answer."""
    replies = [timed(assistant.ask, question) for question in questions]
    times = [seconds for seconds, reply in replies if reply.answer.kind == kind and not reply.answer.notices]
    if len(times) < len(questions) / 2:
        sys.exit(f"Only {len(times)} of {len(questions)} questions got a {kind}, so their time would mean nothing.")
    return median(times)


def warm(assistant: Assistant, count: int, folder: Path) -> Iterator[Row]:
    from benchmarks.baseline import baseline

    plain, questions = baseline(assistant.library, assistant.settings.embedding_model, folder), Questions()

    def search_time() -> float:
        return median(timed(plain.similarity_search, questions.rule())[0] for _ in range(BLOCK))

    # In turns, so that all three meet the same load on the machine. The first round only warms up.
    _, *rounds = [(*block_times(assistant, questions), search_time()) for _ in range(1 + count // BLOCK)]
    fee, clause, search = map(median, zip(*rounds, strict=True))
    yield Row("a warm fee answer, whole", ms(fee), f"¼ of the baseline's search: {ms(search / 4)}", fee <= search / 4)
    yield Row("a warm clause answer, whole", ms(clause), f"the baseline's search: {ms(search)}", clause <= search)


def cold(runs: int) -> Iterator[Row]:
    def run(*command: str | Path) -> tuple[float, subprocess.CompletedProcess[str]]:
        return timed(lambda: subprocess.run(command, capture_output=True, text=True, check=True))

    _, traced = run(sys.executable, "-X", "importtime", COMMAND, "ask", _PLAIN_FEE.format(9))
    if "€" not in traced.stdout:
        sys.exit(f"The fee question got no quote: {traced.stdout}")
    has_torch = "torch" in {line.rpartition("|")[2].strip() for line in traced.stderr.splitlines()}
    ask = median(run(COMMAND, "ask", _PLAIN_FEE.format(10 + each))[0] for each in range(2 * runs - 1))
    heavy = median(run(sys.executable, "-c", "import sentence_transformers")[0] for _ in range(runs))
    yield Row(
        "`netzfrage ask` for a fee, cold process",
        f"{ask:.2f} s, {'with' if has_torch else 'without'} torch",
        f"¼ of `import sentence_transformers`: {heavy / 4:.2f} s, without torch",
        ask <= heavy / 4 and not has_torch,
    )


def typed(assistant: Assistant, count: int) -> Iterator[Row]:
    today, library, questions = date.today(), assistant.library, Questions()
    editions = [library.edition(operator, today) for operator in library.operators]
    tariffs = [(edition.operator.id, edition.tariff) for edition in editions if edition and edition.tariff]
    jobs, vat = list(zip(cycle(tariffs), [questions.request() for _ in range(count)])), vat_rate(today)
    ways: dict[str, Callable[[str, Tariff, Request], bool]] = {
        "`calculate`": lambda _, tariff, wish: isinstance(calculate(wish, tariff, vat), Quote),
        "`Assistant.quote`, with text and citations": lambda who, _, wish: assistant.quote(who, wish).kind == "quote",
    }
    for way, is_quoted in ways.items():
        blocks = (jobs[start : start + TYPED_BLOCK] for start in range(0, count, TYPED_BLOCK))
        runs = [timed(sum, (is_quoted(*source, wish) for source, wish in block)) for block in blocks]
        rate = median(quoted / seconds for seconds, quoted in runs)
        yield Row(
            f"a typed quote by {way}", f"{rate:,.0f} a second", f"{TYPED_QUOTES:,} a second", rate >= TYPED_QUOTES
        )


def long(assistant: Assistant) -> Iterator[Row]:
    """Messages that repeat one phrase, which is the worst case for matching words to each other."""

    def time_of(filler: str, length: int) -> float:
        message = f"{_PLAIN_FEE.format(12)} {filler * length}"[:length]
        return min(timed(assistant.ask, message)[0] for _ in range(5))

    times = [(time_of(filler, MAX_MESSAGE // 4), time_of(filler, MAX_MESSAGE)) for filler in _FILLERS]
    growth = max(whole / quarter for quarter, whole in times)
    yield Row(
        f"a message of {MAX_MESSAGE:,} characters, at worst",
        f"{ms(max(whole for _, whole in times))}; {growth:.1f} × the time of a quarter of it",
        f"linear (within {4 * _LINEAR:g} ×)",
        growth <= 4 * _LINEAR,
    )
