<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.trophic.Trophic</id>
  <name>Trophic</name>
  <summary>Explore how predators and prey rise and fall</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Trophic is a laboratory for population dynamics, made for teachers and students. Drag a
      slider, and the populations respond at once, over time and in the phase plane.
    </p>
    <p>
      It finds equilibria, cycles and bifurcations, fits models to data, and exports figures. It
      comes with the classic models and with lessons, and you can type your own equations.
    </p>
  </description>
  <launchable type="desktop-id">org.trophic.Trophic.desktop</launchable>
  <provides>
    <binary>trophic</binary>
    <mediatype>application/x-trophic-scenario</mediatype>
    <mediatype>application/x-trophic-lesson</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
