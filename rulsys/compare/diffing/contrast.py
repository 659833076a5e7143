"""All that differs between two renditions of one sentence. Each level is worked out when it is first asked for."""

from functools import cached_property

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.pitch_differences import pitch_differences
from rulsys.compare.diffing.rendition import Rendition, rendition_of
from rulsys.compare.diffing.segment_differences import Difference, Tolerances, segment_differences, symbol_differences
from rulsys.compare.diffing.spectrum_differences import spectrum_differences
from rulsys.engine.parts import Edits
from rulsys.language.errors import RulsysError


class Contrast:
    def __init__(self, old: Rendition, new: Rendition, tolerances: Tolerances) -> None:
        self.old, self.new = old, new
        self.keeps_segments = old.segments is new.segments
        self._tolerances = tolerances

    @cached_property
    def alignment(self) -> Alignment:
        return Alignment(self.old, self.new)

    @cached_property
    def of_segments(self) -> list[Difference]:
        if self.keeps_segments:
            return []
        found = list(segment_differences(self.alignment, self._tolerances))
        spelled = {difference.group for difference in found if difference.level != "duration"}
        return found + [other for other in symbol_differences(self.alignment) if other.group not in spelled]

    @cached_property
    def lengths(self) -> Edits:
        """With the old lengths imposed, whatever still differs on the tracks does not come from timing."""
        return Edits(self.alignment.old_lengths() if self.new.rules and not self.keeps_segments else {})

    @cached_property
    def _retimed(self) -> Alignment:
        if self.new.rules and self.lengths.durations:
            try:
                utterance = self.new.rules.run(self.new.text, edits=self.lengths)
                return Alignment(self.old, rendition_of(utterance, self.new.rules))
            except RulsysError:
                self.lengths = Edits()
        return self.alignment

    @cached_property
    def _is_off_tracks(self) -> bool:
        return bool(self.old.fault or self.new.fault) or self.old.is_same(self.new)

    @cached_property
    def of_pitch(self) -> list[Difference]:
        return [] if self._is_off_tracks else list(pitch_differences(self._retimed, self._tolerances))

    @cached_property
    def of_spectrum(self) -> list[Difference]:
        return [] if self._is_off_tracks else list(spectrum_differences(self._retimed, self._tolerances))
