<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ictoscope.ictoscope</id>
  <name>Ictoscope</name>
  <summary>Read EEG and ECoG, mark seizures and train a detector</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Ictoscope opens EDF and BDF recordings, finds and marks seizures, trains a detector for one patient and shows its
      results channel by channel on the traces. It is research software, not a medical device.
    </p>
  </description>
  <launchable type="desktop-id">ictoscope.desktop</launchable>
  <provides>
    <binary>ictoscope</binary>
    <binary>ictoscope-cli</binary>
    <mediatype>application/x-edf</mediatype>
    <mediatype>application/x-biosemi-bdf</mediatype>
    <mediatype>application/x-ictoscope-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
