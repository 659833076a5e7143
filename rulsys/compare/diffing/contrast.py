"""All that differs between two renditions of one sentence. Each level is worked out when it is first asked for."""

from functools import cached_property

from rulsys.compare.diffing.alignment import Alignment
from rulsys.compare.diffing.pitch_differences import pitch_differences
from rulsys.compare.diffing.rendition import Rendition, retimed
from rulsys.compare.diffing.segment_differences import Difference, Tolerances, segment_differences, symbol_differences
from rulsys.compare.diffing.spectrum_differences import spectrum_differences
from rulsys.engine.parts import Edits
from rulsys.language.errors import RulsysError


class Contrast:
    def __init__(self, old: Rendition, new: Rendition, tolerances: Tolerances) -> None:
        self.old, self.new = old, new
        self.is_none = old.is_same(new)
        self._tolerances = tolerances
        self._is_off_tracks = self.is_none or bool(old.fault or new.fault)
        self._retimed: Alignment | None = None

    @cached_property
    def keeps_segments(self) -> bool:
        old, new = self.old.segments, self.new.segments
        return old is new or (len(old) == len(new) and all(a[:4] == b[:4] for a, b in zip(old, new, strict=True)))

    @cached_property
    def alignment(self) -> Alignment:
        return Alignment(self.old, self.new)

    @cached_property
    def of_segments(self) -> list[Difference]:
        if self.old.segments is self.new.segments:
            return []
        found = list(segment_differences(self.alignment, self._tolerances))
        spelled = {difference.group for difference in found if difference.level != "duration"}
        return found + [other for other in symbol_differences(self.alignment) if other.group not in spelled]

    @cached_property
    def lengths(self) -> Edits:
        """With the old lengths imposed, whatever still differs on the tracks does not come from timing."""
        return Edits(self.alignment.old_lengths() if self.new.rules and not self.keeps_segments else {})

    def retime(self) -> Alignment | None:
        """The alignment on which the tracks are compared; None if there is nothing on them to compare."""
        if not (self._is_off_tracks or self._retimed):
            self._retimed = self.alignment
            if self.new.rules and (self.lengths.durations or not self.new.has_tracks):
                try:
                    utterance = self.new.rules.run(self.new.text, edits=self.lengths)
                    self._retimed = self.alignment.retimed(retimed(self.new, utterance))
                except RulsysError:
                    self.lengths = Edits()
                    self._is_off_tracks = not self.new.has_tracks
        return None if self._is_off_tracks else self._retimed

    @cached_property
    def of_pitch(self) -> list[Difference]:
        return list(pitch_differences(alignment, self._tolerances)) if (alignment := self.retime()) else []

    @cached_property
    def of_spectrum(self) -> list[Difference]:
        return list(spectrum_differences(alignment, self._tolerances)) if (alignment := self.retime()) else []
