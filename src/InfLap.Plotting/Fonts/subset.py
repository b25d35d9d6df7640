"""Makes InfLapSans.ttf and its licence from DejaVu Sans 2.37, with fontTools: python3 subset.py DejaVuSans.ttf"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

LATIN = "20-7E,A0-17F,218-21B,1E00-1EFF"
GREEK_AND_CYRILLIC = "370-3FF,400-45F,490-491"
PUNCTUATION_AND_SCRIPTS = "2010-2044,2070-209C,1D62-1D6A,FFFD"
MATHEMATICS = "2102,2113,2115,211A,211D,2124,2190-2194,21A6,2200-222B,2248,2260-2265,2282-2287,22C5,27E8-27E9"
COPYRIGHT, FAMILY, STYLE, FULL_NAME, POSTSCRIPT_NAME, LICENCE = 0, 1, 2, 4, 6, 13

font = TTFont(sys.argv[1], recalcTimestamp=False)
here = Path(__file__).parent
(here / "LICENSE.txt").write_text(font["name"].getDebugName(LICENCE).strip() + "\n", encoding="utf-8")

options = subset.Options(hinting=False, layout_features=[], notdef_outline=True)
options.name_IDs = [COPYRIGHT, FAMILY, STYLE, FULL_NAME, POSTSCRIPT_NAME, LICENCE]
options.drop_tables += ["FFTM", "MATH"]
subsetter = subset.Subsetter(options)
subsetter.populate(unicodes=subset.parse_unicodes(",".join([LATIN, GREEK_AND_CYRILLIC, PUNCTUATION_AND_SCRIPTS, MATHEMATICS])))
subsetter.subset(font)

# The licence allows a modified font only under a name without "Bitstream", "Vera", "Tavmjong Bah" or "Arev".
for record in font["name"].names:
    if record.nameID in (FAMILY, FULL_NAME, POSTSCRIPT_NAME):
        record.string = "InfLapSans"
font.save(here / "InfLapSans.ttf")
