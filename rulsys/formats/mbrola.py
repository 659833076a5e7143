"""MBROLA's .pho format: a line a phone, with its name, its length in ms, and pairs of per cent and Hz."""

import unicodedata
from functools import cache

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS

# MBROLA's voices name their phones in SAMPA. These are the X-SAMPA signs (Wells 1995), as "IPA=SAMPA".
_SIGNS = r"""
    ɪ=I ʏ=Y ʊ=U ɨ=1 ʉ=} ɯ=M ø=2 ɘ=@\ ɵ=8 ɤ=7 ə=@ ɛ=E œ=9 ɜ=3 ɞ=3\ ʌ=V ɔ=O æ={ ɐ=6 ɶ=& ɑ=A ɒ=Q
    ʈ=t` ɖ=d` ɟ=J\ ɡ=g ɢ=G\ ʔ=? ɱ=F ɳ=n` ɲ=J ŋ=N ɴ=N\ ʙ=B\ ʀ=R\ ɾ=4 ɽ=r` ɸ=p\ β=B θ=T ð=D ʃ=S ʒ=Z ʂ=s` ʐ=z`
    ɕ=s\ ʑ=z\ ç=C ʝ=j\ ɣ=G χ=X ʁ=R ħ=X\ ʕ=?\ ɦ=h\ ɬ=K ɮ=K\ ʋ=P ɹ=r\ ɻ=r\` ɰ=M\ ɭ=l` ʎ=L ʟ=L\ ɫ=5 ʍ=W ɥ=H
    ɓ=b_< ɗ=d_< ʄ=J\_< ɠ=g_< ʛ=G\_< ʘ=O\ ǀ=|\ ǃ=!\ ǂ==\ ǁ=|\|\ ʜ=H\ ʢ=<\ ʡ=>\ ɺ=l\ ɧ=x\ ⱱ=v_X ɚ=@` ɝ=3`
    ᶑ=d`_< ᵻ=I\ ᵿ=U\ ː=: ˑ=:\ ʰ=_h ʱ=_t ʷ=_w ʲ=' ˠ=_G ˤ=_?\ ʼ=_> ⁿ=_n ˡ=_l ˞=`
    ◌̃=~ ◌̩== ◌̍== ◌̥=_0 ◌̊=_0 ◌̬=_v ◌̤=_t ◌̰=_k ◌̼=_N ◌̪=_d ◌̺=_a ◌̻=_m ◌̹=_O ◌̜=_c ◌̟=_+ ◌̠=_- ◌̈=_" ◌̽=_x ◌̴=_e ◌̝=_r ◌̞=_o
    ◌̘=_A ◌̙=_q ◌̚=_} ◌̆=_X ◌̋=_T ◌́=_H ◌̄=_M ◌̀=_L ◌̏=_B ◌̌=_R ◌̂=_F
"""
_SAMPA = {sign[0]: sign[2:] for sign in _SIGNS.replace("◌", "").split()} | {
    # Voices write affricates and diphthongs as plain pairs.
    "\N{COMBINING DOUBLE INVERTED BREVE}": "",
    "\N{COMBINING INVERTED BREVE BELOW}": "",
}
_PITCH_PERCENTS = (0, 25, 50, 75)


def pho(utterance: Utterance) -> str:
    # Two semicolons would start a command, hence the space.
    lines = [f"; {utterance.id}"]
    f0 = utterance.f0.tolist()
    for segment in utterance.segments:
        # Rounding the times, not the lengths, keeps errors from adding up.
        fields = [_sampa(segment.ipa), str(round(segment.end) - round(segment.start))]
        for percent in _PITCH_PERCENTS:
            frame = round((segment.start + (segment.end - segment.start) * percent / 100) / FRAME_MS)
            if frame < len(f0) and f0[frame] and segment.ipa != "_":
                fields.append(f"{percent} {f0[frame]:.0f}")
        lines.append(" ".join(fields))
    return "\n".join(lines) + "\n"


@cache
def _sampa(ipa: str) -> str:
    parts = "".join(sign if sign in _SAMPA else unicodedata.normalize("NFD", sign) for sign in ipa)
    return "".join(_SAMPA.get(sign, sign) for sign in parts)
