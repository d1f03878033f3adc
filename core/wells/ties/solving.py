"""Tying some wells together: search each one's lags, keep those that beat chance, and refine them jointly."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from ...model import Floats
from ...progress import Progress
from .drift import PHASE
from .matching import fitted_wavelet, flat_wavelet, free_wavelet, statistical_wavelet, whitening
from .search import PHASES, BestPath
from .significance import chance_of, scattered, vote
from .subject import Scene, Subject
from .traces import WellTrace
from .wavelet import Wavelet
from .weighing import Estimate, Testimony, weigh_field, weigh_well

FIELD_CHANCE, WELL_CHANCE = 0.01, 0.25
"""The seismic is used if unrelated traces match the whole field as well less often than the first, and then in each
well where they do so less often than the second. Judgements."""
# How many unrelated traces are searched for each well, and for a field at least.
_UNRELATED_TRACES, _UNRELATED_IN_FIELD = 48, 192
_Reshaping = Literal["amplitude", "freely", None]
# What is done to the wavelet before each Gauss–Newton step. Its shape is freed only once the wells have settled.
_FIRST_STEPS: tuple[_Reshaping, ...] = (None, "amplitude", "amplitude", "amplitude")
_LAST_STEPS: tuple[_Reshaping, ...] = (None, None, "freely", None, None)
_LONE_STEPS: tuple[_Reshaping, ...] = (None, None, None)
# In periods: how far one Gauss–Newton step may move a well, and how closely a path on the lattice is followed.
_LONGEST_STEP, _PATH_ERROR = 1 / 6, 1 / 16


@dataclass(eq=False)
class Attempt:
    """One well's tie as it is worked out."""

    subject: Subject
    plain: Estimate
    """Without the seismic of any well."""
    alone: Estimate
    """Without its own seismic."""
    estimate: Estimate
    trace: WellTrace | None = None
    vote: Floats = field(default_factory=lambda: np.zeros(len(PHASES)))
    chance: float = 1.0
    path: BestPath | None = None
    """Set while its seismic is used."""
    is_witness: bool = False
    """Whether it is part of the consensus."""


@dataclass(frozen=True, eq=False)
class Consensus:
    """What the wells of a field agree on."""

    statistical: Wavelet
    """From spectra alone. Searches use it, since it has not been fitted to any match."""
    search_band: Floats | None
    wavelet: Wavelet
    band: Floats | None
    """The filter that whitens what the synthetics leave."""
    testimony: Testimony
    votes: Floats
    chance: float
    """That unrelated traces match all the wells as well."""

    def without(self, attempt: Attempt) -> "Consensus":
        """What the other wells agree on."""
        if not attempt.is_witness:
            return self
        return replace(
            self, testimony=self.testimony.plus(attempt.estimate.testimony, -1), votes=self.votes - attempt.vote
        )


def solve_field(scene: Scene, subjects: Sequence[Subject], progress: Progress) -> tuple[list[Attempt], Consensus]:
    """Search twice: first on each well's own evidence, then on what the other wells' ties have taught."""
    silent = Testimony.silent(len(scene.usual))
    plain, testimony = weigh_field([each.evidence for each in subjects], silent, scene.usual, rounds=3)
    attempts = [
        Attempt(subject, estimate, estimate, estimate, is_witness=True)
        for subject, estimate in zip(subjects, plain, strict=True)
    ]
    wavelet = flat_wavelet(scene.step)
    unmatched = Consensus(wavelet, None, wavelet, None, testimony, np.zeros(len(PHASES)), 1.0)
    priors = {each: _prior(each, unmatched.without(each)) for each in attempts}
    for each in attempts:
        progress.check()
        each.trace = each.subject.trace(priors[each])
    traces = {each: each.trace for each in attempts if each.trace is not None}
    if not traces:
        return attempts, unmatched
    for _ in range(2):
        matches = [each.subject.match(trace, priors[each].mean, wavelet) for each, trace in traces.items()]
        wavelet = statistical_wavelet(wavelet, matches)
    band = whitening(matches)

    count = max(_UNRELATED_TRACES, _UNRELATED_IN_FIELD // len(traces))
    length = max(int(np.ptp(np.flatnonzero(trace.live))) + 1 for trace in traces.values())
    searches, by_chance, searching = {}, np.zeros(1), progress.step("", 0.3)
    for done, (each, trace) in enumerate(traces.items()):
        searching.report(done / len(traces))
        searches[each] = search, _ = each.subject.search(trace, priors[each], wavelet, band)
        each.vote, by_chance = vote(search.support), by_chance + vote(search.chance_support(count, length))
    votes = np.sum([each.vote for each in attempts], axis=0)
    wavelet = replace(wavelet, phase=float(PHASES[votes.argmax()]))
    consensus = Consensus(wavelet, band, wavelet, None, testimony, votes, chance_of(votes, by_chance))
    if consensus.chance > FIELD_CHANCE:
        for each in traces:
            each.chance = consensus.chance
        return attempts, replace(consensus, wavelet=replace(wavelet, phase=0.0))

    starts = {}
    for each, (search, md) in searches.items():
        if each.vote[votes.argmax()] >= min(0.0, max(other.vote[votes.argmax()] for other in traces)):
            each.path = search.best_path(scattered(votes - each.vote))
            starts[each] = _on_path(each, each.path, priors[each], md, wavelet.phase)
    consensus = _refined(attempts, starts, consensus, silent, progress.step("", 0.2), _FIRST_STEPS)
    starts, searching = {}, progress.step("", 0.3)
    for done, each in enumerate(traces):
        searching.report(done / len(traces))
        starts |= _searched(each, consensus.without(each))
    return attempts, _refined(attempts, starts, consensus, silent, progress.step(""), _LAST_STEPS)


def solve_well(subject: Subject, others: Consensus, progress: Progress) -> Attempt:
    """One well against what the rest of its field agrees on, which it does not change."""
    usual = subject.scene.usual
    estimate = weigh_field([subject.evidence], others.testimony, usual, rounds=3)[0][0]
    attempt = Attempt(subject, estimate, estimate, estimate, chance=others.chance)
    if others.chance > FIELD_CHANCE:
        attempt.trace = subject.trace(estimate)
    elif starts := _searched(attempt, others):
        _refined([attempt], starts, others, others.testimony, progress, _LONE_STEPS)
    return attempt


def _prior(attempt: Attempt, others: Consensus) -> Estimate:
    """What is known of a well without its seismic, with room for gross errors."""
    subject = attempt.subject
    attempt.alone = weigh_well(subject.evidence, others.testimony, subject.scene.usual, attempt.alone.factors)
    return weigh_well(subject.evidence, others.testimony, subject.scene.usual, attempt.alone.factors, wary=True)


def _searched(attempt: Attempt, others: Consensus) -> dict[Attempt, Floats]:
    """The state to refine from, if the well's best match beats chance."""
    prior, attempt.path = _prior(attempt, others), None
    attempt.trace = attempt.subject.trace(prior)
    if attempt.trace is None:
        return {}
    search, md = attempt.subject.search(attempt.trace, prior, others.statistical, others.search_band)
    phases = scattered(others.votes)
    attempt.chance = max(chance_of(search.support, search.chance_support(_UNRELATED_TRACES), phases), others.chance)
    if attempt.chance > WELL_CHANCE:
        return {}
    attempt.path = search.best_path(phases)
    return {attempt: _on_path(attempt, attempt.path, prior, md, others.wavelet.phase)}


def _on_path(attempt: Attempt, path: BestPath, prior: Estimate, md: Floats, field_phase: float) -> Floats:
    """The smooth state nearest to a path on the lattice."""
    scene, rows = attempt.subject.scene, attempt.subject.evidence.prior.rows(md)
    with_rows = prior.covariance @ rows.T
    covariance = rows @ with_rows + (_PATH_ERROR * scene.period) ** 2 * np.eye(len(md))
    state = prior.mean + with_rows @ np.linalg.solve(covariance, path.lags * scene.step)
    state[-1] = field_phase + np.angle(np.exp(1j * (path.phase - field_phase)))
    return state


def _refined(
    attempts: Sequence[Attempt],
    starts: Mapping[Attempt, Floats],
    consensus: Consensus,
    outside: Testimony,
    progress: Progress,
    steps: Sequence[_Reshaping],
) -> Consensus:
    """Gauss–Newton steps on all drifts and shared terms at once, reshaping the wavelet between them."""
    scene, states = attempts[0].subject.scene, dict(starts)
    traces = {each: each.trace for each in states if each.trace is not None}
    wavelet, band, testimony = consensus.wavelet, consensus.band, consensus.testimony
    estimates = [each.estimate for each in attempts]
    for step, reshaping in enumerate(steps):
        progress.report(step / len(steps))
        if reshaping and traces:
            matches = [each.subject.match(trace, states[each], wavelet) for each, trace in traces.items()]
            phases = [states[each][-1] for each in traces]
            if reshaping == "amplitude":
                wavelet, band = fitted_wavelet(wavelet, matches, phases)
            else:
                wavelet = free_wavelet(wavelet, matches, phases)
        evidence = [
            each.subject.with_seismic(traces[each], states[each], wavelet, band)
            if each in traces
            else each.subject.evidence
            for each in attempts
        ]
        estimates, testimony = weigh_field(evidence, outside, scene.usual, estimates, 1 if step else 2)
        for each, estimate in zip(attempts, estimates, strict=True):
            each.estimate = estimate
            if each in states:
                move = estimate.mean - states[each]
                logged = each.subject.evidence.prior.rows(each.subject.reflections.md[::20]) @ move
                states[each] = states[each] + move / max(np.abs(logged).max() / (_LONGEST_STEP * scene.period), 1.0)
    if any(steps) and traces:
        wavelet = replace(wavelet, phase=float(testimony.shared_terms(scene.usual)[0][PHASE]))
    return replace(consensus, wavelet=wavelet, band=band, testimony=testimony)
