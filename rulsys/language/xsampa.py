"""X-SAMPA (Wells 1995): the IPA in ASCII."""

import re
import unicodedata
from functools import cache

# As "IPA=X-SAMPA".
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
    # MBROLA's voices write affricates and diphthongs as plain pairs.
    "\N{COMBINING DOUBLE INVERTED BREVE}": "",
    "\N{COMBINING INVERTED BREVE BELOW}": "",
}
_IPA = {sampa: ipa for ipa, sampa in reversed(_SAMPA.items()) if sampa} | {
    '"': "ˈ",
    "'": "ˈ",
    "%": "ˌ",
    "_^": "\u032f",
    "_": "",
}
_SAMPA_SIGN = re.compile("|".join(map(re.escape, sorted(_IPA, key=len, reverse=True))))
_IPA_SIGN = re.compile("[\u0250-\u036fæçðøħŋœβθχ]")


@cache
def to_sampa(ipa: str) -> str:
    parts = "".join(sign if sign in _SAMPA else unicodedata.normalize("NFD", sign) for sign in ipa)
    return "".join(_SAMPA.get(sign, sign) for sign in parts)


def from_sampa(text: str) -> str:
    return unicodedata.normalize("NFC", _SAMPA_SIGN.sub(lambda sign: _IPA[sign[0]], text))


def has_ipa_signs(text: str) -> bool:
    """Signs that hardly any spelling has. Greek letters count only beside Latin ones."""
    signs = set(_IPA_SIGN.findall(text))
    return bool(signs - set("βθχ") or (signs and re.search("[a-z]", text)))


def has_sampa_signs(text: str) -> bool:
    """Whether it is ASCII that cannot be IPA."""
    return text.isascii() and bool(re.search(r'[A-Z@{}"%\\\d?]', text))
