<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-trophic-scenario">
    <comment>Trophic scenario</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.trophic.Trophic"/>
    <glob pattern="*.trophic"/>
  </mime-type>
  <mime-type type="application/x-trophic-lesson">
    <comment>Trophic lesson</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.trophic.Trophic"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
