<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1 cannot be read: %2. Check the file&apos;s name and permissions.</source>
        <translation>%1 kann nicht gelesen werden: %2. Prüfen Sie Namen und Zugriffsrechte der Datei.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB. Check that it is the right file, or split it.</source>
        <translation>%1 überschreitet die Grenze von %2 MiB. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Free some disk space, or check the folder&apos;s permissions.</source>
        <translation>%1 kann nicht geschrieben werden: %2. Geben Sie Speicherplatz frei oder prüfen Sie die Zugriffsrechte des Ordners.</translation>
    </message>
    <message>
        <source>its entry &quot;%1&quot; is missing or invalid</source>
        <translation>der Eintrag „%1“ fehlt oder ist ungültig</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. It was left as it is; restore it from a backup, or move it away.</source>
        <translation>%1 ist beschädigt: %2. Die Datei blieb unverändert; stellen Sie sie aus einer Sicherung wieder her oder verschieben Sie sie.</translation>
    </message>
    <message>
        <source>it nests deeper than %1 levels</source>
        <translation>die Verschachtelung ist tiefer als %1 Ebenen</translation>
    </message>
    <message>
        <source>it is not valid JSON at byte %1</source>
        <translation>ungültiges JSON bei Byte %1</translation>
    </message>
    <message>
        <source>%1 is not a file of the format &quot;%2&quot;. Choose another file.</source>
        <translation>%1 ist keine Datei im Format „%2“. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Ictoscope (format version %2). It was left as it is; update Ictoscope to open it.</source>
        <translation>%1 stammt von einem neueren Ictoscope (Formatversion %2). Die Datei blieb unverändert; aktualisieren Sie Ictoscope, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Choose one of: %3.</source>
        <translation>%1 kann nicht „%2“ sein. Wählen Sie aus: %3.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Give a number from %3 to %4.</source>
        <translation>%1 kann nicht „%2“ sein. Geben Sie eine Zahl von %3 bis %4 an.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Give a whole number from %3 to %4.</source>
        <translation>%1 kann nicht „%2“ sein. Geben Sie eine ganze Zahl von %3 bis %4 an.</translation>
    </message>
    <message>
        <source>The parameter %1 has no value. Give it one.</source>
        <translation>Der Parameter %1 hat keinen Wert. Geben Sie einen an.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>Margin for choosing channels</source>
        <translation>Abschlag für Kanalauswahl</translation>
    </message>
    <message>
        <source>The mean of the highest channels loses this much, times the share that is left out.</source>
        <translation>Das Mittel der höchsten Kanäle sinkt um diesen Wert, multipliziert mit dem ausgelassenen Anteil.</translation>
    </message>
    <message>
        <source>Margin for few channels</source>
        <translation>Abschlag für wenige Kanäle</translation>
    </message>
    <message>
        <source>Fewer channels than this patient&apos;s seizures usually reach count for this much less.</source>
        <translation>Weniger Kanäle, als die Anfälle dieses Patienten meist erfassen, zählen um so viel weniger.</translation>
    </message>
    <message>
        <source>Raising threshold</source>
        <translation>Auslöseschwelle</translation>
    </message>
    <message>
        <source>A score above this is evidence for a seizure.</source>
        <translation>Ein Score darüber spricht für einen Anfall.</translation>
    </message>
    <message>
        <source>Evidence to raise</source>
        <translation>Evidenz zum Auslösen</translation>
    </message>
    <message>
        <source>The score beyond that threshold, summed over seconds, that raises an event.</source>
        <translation>Der über die Sekunden summierte Score oberhalb dieser Schwelle, der ein Ereignis auslöst.</translation>
    </message>
    <message>
        <source>Holding threshold</source>
        <translation>Halteschwelle</translation>
    </message>
    <message>
        <source>A score below this is evidence that the seizure is over.</source>
        <translation>Ein Score darunter spricht für das Ende des Anfalls.</translation>
    </message>
    <message>
        <source>Evidence to end</source>
        <translation>Evidenz zum Beenden</translation>
    </message>
    <message>
        <source>The score short of that threshold, summed over seconds, that ends an event.</source>
        <translation>Der über die Sekunden summierte Fehlbetrag zu dieser Schwelle, der ein Ereignis beendet.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Learns this patient&apos;s seizures channel by channel, and shows which channels take part.</source>
        <translation>Lernt die Anfälle dieses Patienten Kanal für Kanal und zeigt, welche Kanäle beteiligt sind.</translation>
    </message>
    <message>
        <source>Least involvement</source>
        <translation>Mindestbeteiligung</translation>
    </message>
    <message>
        <source>Where a mark names no channels, those are taught that change by at least this share of what the leading ones do; 0 teaches all.</source>
        <translation>Nennt eine Marke keine Kanäle, werden die gelernt, deren Änderung mindestens diesen Anteil der führenden erreicht; bei 0 alle.</translation>
    </message>
    <message>
        <source>Mined rows</source>
        <translation>Schwierige Zeilen</translation>
    </message>
    <message>
        <source>The most background rows that a first fit took for seizure, added for a second.</source>
        <translation>Höchstzahl der Hintergrundzeilen, die ein erster Durchgang für Anfälle hielt und die im zweiten hinzukommen.</translation>
    </message>
    <message>
        <source>Teach noise</source>
        <translation>Rauschen lernen</translation>
    </message>
    <message>
        <source>Adds synthetic broadband noise to the background.</source>
        <translation>Fügt dem Hintergrund synthetisches Breitbandrauschen hinzu.</translation>
    </message>
    <message>
        <source>Fitting the classifier</source>
        <translation>Klassifikator wird angepasst</translation>
    </message>
    <message>
        <source>%1 has no EEG channel to search. The search needs one that is sampled at 64 Hz or more and is not marked as bad.</source>
        <translation>%1 hat keinen durchsuchbaren EEG-Kanal. Die Suche benötigt einen, der mit mindestens 64 Hz abgetastet und nicht als gestört markiert ist.</translation>
    </message>
    <message>
        <source>Measuring the background</source>
        <translation>Hintergrund wird gemessen</translation>
    </message>
    <message>
        <source>Searching for seizures</source>
        <translation>Anfälle werden gesucht</translation>
    </message>
    <message>
        <source>Windows in a small block</source>
        <translation>Fenster je kleinem Block</translation>
    </message>
    <message>
        <source>The first vote is among this many windows.</source>
        <translation>Die erste Abstimmung erfolgt unter so vielen Fenstern.</translation>
    </message>
    <message>
        <source>Votes for a small block</source>
        <translation>Stimmen für kleinen Block</translation>
    </message>
    <message>
        <source>A small block is positive where this many of its windows are.</source>
        <translation>Ein kleiner Block ist positiv, wenn so viele seiner Fenster es sind.</translation>
    </message>
    <message>
        <source>Small blocks in a large block</source>
        <translation>Kleine Blöcke je großem Block</translation>
    </message>
    <message>
        <source>The second vote is among this many small blocks.</source>
        <translation>Die zweite Abstimmung erfolgt unter so vielen kleinen Blöcken.</translation>
    </message>
    <message>
        <source>Votes for a large block</source>
        <translation>Stimmen für großen Block</translation>
    </message>
    <message>
        <source>A large block raises an event where this many of its small blocks are positive.</source>
        <translation>Ein großer Block löst ein Ereignis aus, wenn so viele seiner kleinen Blöcke positiv sind.</translation>
    </message>
    <message>
        <source>Consecutive windows</source>
        <translation>Fenster in Folge</translation>
    </message>
    <message>
        <source>This many positive windows in a row raise an event.</source>
        <translation>So viele positive Fenster in Folge lösen ein Ereignis aus.</translation>
    </message>
    <message>
        <source>Following the recording</source>
        <translation>Aufzeichnung wird verfolgt</translation>
    </message>
    <message>
        <source>%1 was replaced by another recording while it was followed. Start again.</source>
        <translation>%1 wurde beim Verfolgen durch eine andere Aufzeichnung ersetzt. Beginnen Sie erneut.</translation>
    </message>
    <message>
        <source>No EEG channel in view has a sampling rate that suits %1.</source>
        <translation>Kein sichtbarer EEG-Kanal hat eine für %1 geeignete Abtastrate.</translation>
    </message>
    <message>
        <source>This holds fewer than three usable windows of %1 s. Select a longer stretch.</source>
        <translation>Dieser Abschnitt enthält weniger als drei nutzbare Fenster von %1 s. Wählen Sie einen längeren.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Learn seizures, the time before them, or whether one starts in or soon after a row.</source>
        <translation>Gelernt werden Anfälle, die Zeit davor oder ob in oder kurz nach einer Zeile einer beginnt.</translation>
    </message>
    <message>
        <source>Preictal time (min)</source>
        <translation>Präiktale Zeit (min)</translation>
    </message>
    <message>
        <source>The time before a seizure in which a warning is right.</source>
        <translation>Die Zeit vor einem Anfall, in der eine Warnung richtig ist.</translation>
    </message>
    <message>
        <source>Interictal time (min)</source>
        <translation>Interiktale Zeit (min)</translation>
    </message>
    <message>
        <source>The time before that, in which a warning is false.</source>
        <translation>Die Zeit davor, in der eine Warnung falsch ist.</translation>
    </message>
    <message>
        <source>Horizon (min)</source>
        <translation>Horizont (min)</translation>
    </message>
    <message>
        <source>How soon after a row a seizure must start.</source>
        <translation>Wie bald nach einer Zeile ein Anfall beginnen muss.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>With these settings, the method %1 has no parameter &quot;%2&quot;. The command methods lists those it has.</source>
        <translation>Mit diesen Einstellungen hat die Methode %1 keinen Parameter „%2“. Der Befehl methods listet die vorhandenen auf.</translation>
    </message>
    <message>
        <source>Band power</source>
        <translation>Bandleistung</translation>
    </message>
    <message>
        <source>An SVM on the power below and above 16 Hz of all channels at once (Madarasingha and Perera 2017).</source>
        <translation>Eine SVM auf der Leistung unter und über 16 Hz aller Kanäle zugleich (Madarasingha und Perera 2017).</translation>
    </message>
    <message>
        <source>Wavelet packets</source>
        <translation>Wavelet-Pakete</translation>
    </message>
    <message>
        <source>An SVM on the four wavelet packets that best set seizures apart (Madarasingha and Perera 2017).</source>
        <translation>Eine SVM auf den vier Wavelet-Paketen, die Anfälle am besten abgrenzen (Madarasingha und Perera 2017).</translation>
    </message>
    <message>
        <source>Ictal channels by wavelet bands</source>
        <translation>Iktale Kanäle nach Wavelet-Bändern</translation>
    </message>
    <message>
        <source>A tuned SVM that says which intracranial channels are ictal (Balasubramanian 2014).</source>
        <translation>Eine optimierte SVM, die angibt, welche intrakraniellen Kanäle iktal sind (Balasubramanian 2014).</translation>
    </message>
    <message>
        <source>Multi-domain</source>
        <translation>Multidomäne</translation>
    </message>
    <message>
        <source>An SVM on 21 features averaged over channels, which can learn from other patients (Jain and Gupta 2014).</source>
        <translation>Eine SVM auf 21 über die Kanäle gemittelten Merkmalen, die von anderen Patienten lernen kann (Jain und Gupta 2014).</translation>
    </message>
    <message>
        <source>Band-energy network</source>
        <translation>Bandenergie-Netz</translation>
    </message>
    <message>
        <source>A small neural network on the energy in six wavelet bands (Pandey and Thapa 2018).</source>
        <translation>Ein kleines neuronales Netz auf der Energie in sechs Wavelet-Bändern (Pandey und Thapa 2018).</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Zeitspanne</translation>
    </message>
    <message>
        <source>Classify each window, or ask of 200 s whether a seizure starts in them or soon after.</source>
        <translation>Jedes Fenster klassifizieren oder für 200 s fragen, ob darin oder kurz danach ein Anfall beginnt.</translation>
    </message>
    <message>
        <source>FFT prediction</source>
        <translation>FFT-Vorhersage</translation>
    </message>
    <message>
        <source>Warns in the half hour before a seizure; not validated on real data (Siddique et al. 2020).</source>
        <translation>Warnt in der halben Stunde vor einem Anfall; nicht an echten Daten validiert (Siddique et al. 2020).</translation>
    </message>
    <message>
        <source>Filterbank</source>
        <translation>Filterbank</translation>
    </message>
    <message>
        <source>An SVM on eight bands of all channels over six seconds, the usual yardstick (Shoeb and Guttag 2010).</source>
        <translation>Eine SVM auf acht Bändern aller Kanäle über sechs Sekunden, der übliche Maßstab (Shoeb und Guttag 2010).</translation>
    </message>
    <message>
        <source>columns cannot be &quot;%1&quot;. Give &quot;all&quot;, or numbers from 1 to %2 with commas between.</source>
        <translation>columns kann nicht „%1“ sein. Geben Sie „all“ oder durch Kommas getrennte Zahlen von 1 bis %2 an.</translation>
    </message>
    <message>
        <source>Channel arrangement</source>
        <translation>Kanalanordnung</translation>
    </message>
    <message>
        <source>Classify each channel by itself, all in one vector, or their average.</source>
        <translation>Jeden Kanal einzeln, alle in einem Vektor oder ihren Mittelwert klassifizieren.</translation>
    </message>
    <message>
        <source>Features used</source>
        <translation>Verwendete Merkmale</translation>
    </message>
    <message>
        <source>All, or their numbers with commas between; -1 is the last.</source>
        <translation>Alle (all) oder ihre Nummern, durch Kommas getrennt; -1 ist das letzte.</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithmus</translation>
    </message>
    <message>
        <source>Take the logarithm of each feature.</source>
        <translation>Jedes Merkmal logarithmieren.</translation>
    </message>
    <message>
        <source>Stacked windows</source>
        <translation>Gestapelte Fenster</translation>
    </message>
    <message>
        <source>A row holds this many windows, up to the newest.</source>
        <translation>Eine Zeile enthält so viele Fenster, bis zum neuesten.</translation>
    </message>
    <message>
        <source>Steps between stacked windows</source>
        <translation>Schritte zwischen gestapelten Fenstern</translation>
    </message>
    <message>
        <source>Stacked windows lie this many steps apart.</source>
        <translation>Gestapelte Fenster liegen so viele Schritte auseinander.</translation>
    </message>
    <message>
        <source>Steps between rows</source>
        <translation>Schritte zwischen Zeilen</translation>
    </message>
    <message>
        <source>A row is made after this many steps.</source>
        <translation>Nach so vielen Schritten entsteht eine Zeile.</translation>
    </message>
    <message>
        <source>The stacked windows of a channel span more than %1 values. Make stack smaller.</source>
        <translation>Die gestapelten Fenster eines Kanals umfassen mehr als %1 Werte. Verkleinern Sie stack.</translation>
    </message>
    <message>
        <source>Windows of separate segments cannot be stacked or skipped. Set stack and stride to 1, or segment to 0.</source>
        <translation>Fenster getrennter Segmente lassen sich nicht stapeln oder überspringen. Setzen Sie stack und stride auf 1 oder segment auf 0.</translation>
    </message>
    <message>
        <source>Training rows</source>
        <translation>Trainingszeilen</translation>
    </message>
    <message>
        <source>How the rows to learn from are chosen.</source>
        <translation>Wie die Zeilen zum Lernen ausgewählt werden.</translation>
    </message>
    <message>
        <source>Pooling</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>How the channels of a window make one score.</source>
        <translation>Wie aus den Kanälen eines Fensters ein Score wird.</translation>
    </message>
    <message>
        <source>Smoothing before pooling (s)</source>
        <translation>Glättung vor dem Zusammenfassen (s)</translation>
    </message>
    <message>
        <source>Within a segment, each channel&apos;s decision values are averaged over this long.</source>
        <translation>Innerhalb eines Segments werden die Entscheidungswerte jedes Kanals über diese Dauer gemittelt.</translation>
    </message>
    <message>
        <source>Channel offset</source>
        <translation>Kanal-Offset</translation>
    </message>
    <message>
        <source>Added to a channel&apos;s decision value for its tint and verdict.</source>
        <translation>Wird für Färbung und Urteil zum Entscheidungswert eines Kanals addiert.</translation>
    </message>
    <message>
        <source>Ictal share</source>
        <translation>Iktaler Anteil</translation>
    </message>
    <message>
        <source>A channel is ictal over a span where at least this share of its windows are.</source>
        <translation>Ein Kanal ist in einem Abschnitt iktal, wenn mindestens dieser Anteil seiner Fenster es ist.</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Entscheidungsregel</translation>
    </message>
    <message>
        <source>How the scores of windows become events.</source>
        <translation>Wie aus den Scores der Fenster Ereignisse werden.</translation>
    </message>
    <message>
        <source>Highest channels</source>
        <translation>Höchste Kanäle</translation>
    </message>
    <message>
        <source>How many of a window&apos;s highest channels are averaged.</source>
        <translation>Wie viele der höchsten Kanäle eines Fensters gemittelt werden.</translation>
    </message>
    <message>
        <source>These features were made for a sampling rate of %1 Hz, and the signal has only %2 Hz.</source>
        <translation>Diese Merkmale sind für eine Abtastrate von %1 Hz gemacht, das Signal hat nur %2 Hz.</translation>
    </message>
    <message>
        <source>Montage</source>
        <translation>Montage</translation>
    </message>
    <message>
        <source>As recorded, bipolar where 10-20 names allow, against the average, or by neighbours.</source>
        <translation>Wie aufgezeichnet, bipolar (soweit 10-20-Namen es erlauben), gegen den Mittelwert oder nach Nachbarn.</translation>
    </message>
    <message>
        <source>All, or the traces to use, separated by commas.</source>
        <translation>Alle (all) oder die zu verwendenden Kurven, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Most variable channels</source>
        <translation>Variabelste Kanäle</translation>
    </message>
    <message>
        <source>Use only this many channels, those that vary most in seizures; 0 uses all.</source>
        <translation>Nur so viele Kanäle verwenden, und zwar die im Anfall variabelsten; bei 0 alle.</translation>
    </message>
    <message>
        <source>The model needs channels that %1 lacks or that are marked as bad: %2. Train a model without them.</source>
        <translation>Das Modell benötigt Kanäle, die in %1 fehlen oder als gestört markiert sind: %2. Trainieren Sie ein Modell ohne sie.</translation>
    </message>
    <message>
        <source>%1 has no usable EEG channel in the montage &quot;%2&quot;. Choose another recording or montage, or mark fewer channels as bad.</source>
        <translation>%1 hat in der Montage „%2“ keinen nutzbaren EEG-Kanal. Wählen Sie eine andere Aufzeichnung oder Montage oder markieren Sie weniger Kanäle als gestört.</translation>
    </message>
    <message>
        <source>%1, channel %2: %3 Choose other channels, parameters or another method.</source>
        <translation>%1, Kanal %2: %3 Wählen Sie andere Kanäle, Parameter oder eine andere Methode.</translation>
    </message>
    <message>
        <source>No seizure is marked. Mark at least one, from its start to its end.</source>
        <translation>Kein Anfall ist markiert. Markieren Sie mindestens einen, von Beginn bis Ende.</translation>
    </message>
    <message>
        <source>Prediction needs a long recording before a seizure, with no other seizure in it. Add the recordings that lead up to the seizures, or choose a method that detects.</source>
        <translation>Die Vorhersage benötigt eine lange Aufzeichnung vor einem Anfall, ohne weiteren Anfall darin. Fügen Sie die Aufzeichnungen vor den Anfällen hinzu oder wählen Sie eine Detektionsmethode.</translation>
    </message>
    <message>
        <source>No marked seizure has a length within the signal. Mark one from its start to its end.</source>
        <translation>Kein markierter Anfall hat eine Dauer innerhalb des Signals. Markieren Sie einen von Beginn bis Ende.</translation>
    </message>
    <message>
        <source>%1 has no channel in common with the recordings before it, and this method needs the same channels in all. Leave it out, or choose a method that works by channel.</source>
        <translation>%1 hat keinen Kanal mit den vorherigen Aufzeichnungen gemeinsam, doch diese Methode benötigt überall dieselben Kanäle. Lassen Sie die Aufzeichnung weg oder wählen Sie eine kanalweise Methode.</translation>
    </message>
    <message>
        <source>No recording has a usable trace &quot;%1&quot;. Choose among: %2.</source>
        <translation>Keine Aufzeichnung hat eine nutzbare Kurve „%1“. Wählen Sie aus: %2.</translation>
    </message>
    <message>
        <source>A row would hold %1 values, and the limit is %2. Use fewer channels or stacked windows.</source>
        <translation>Eine Zeile enthielte %1 Werte, die Grenze liegt bei %2. Verwenden Sie weniger Kanäle oder gestapelte Fenster.</translation>
    </message>
    <message>
        <source>Seizure rows</source>
        <translation>Anfallszeilen</translation>
    </message>
    <message>
        <source>The most rows of the positive class, drawn at random.</source>
        <translation>Höchstzahl der Zeilen der positiven Klasse, zufällig gezogen.</translation>
    </message>
    <message>
        <source>Background rows</source>
        <translation>Hintergrundzeilen</translation>
    </message>
    <message>
        <source>The most rows of the background, drawn at random.</source>
        <translation>Höchstzahl der Zeilen des Hintergrunds, zufällig gezogen.</translation>
    </message>
    <message>
        <source>Extracting features</source>
        <translation>Merkmale werden berechnet</translation>
    </message>
    <message>
        <source>The seizures hold no usable window: they are too short, or their channels are flat or not used. Mark a longer seizure, or one on other channels.</source>
        <translation>Die Anfälle enthalten kein nutzbares Fenster: Sie sind zu kurz, oder ihre Kanäle sind flach oder werden nicht verwendet. Markieren Sie einen längeren Anfall oder einen auf anderen Kanälen.</translation>
    </message>
    <message>
        <source>The background holds no usable window: it is too short, or flat. Add a recording with time that is free of seizures.</source>
        <translation>Der Hintergrund enthält kein nutzbares Fenster: Er ist zu kurz oder flach. Fügen Sie eine Aufzeichnung mit anfallsfreier Zeit hinzu.</translation>
    </message>
    <message>
        <source>The method, and the parameters that differ from its defaults.</source>
        <translation>Die Methode und die vom Standard abweichenden Parameter.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Seizures found, or warned of, out of those tested.</source>
        <translation>Erkannte oder vorhergesagte Anfälle unter den getesteten.</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>False an hour</source>
        <translation>Fehlalarme/h</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>The median time from a seizure&apos;s onset to its alarm.</source>
        <translation>Die mediane Zeit vom Anfallsbeginn bis zum Alarm.</translation>
    </message>
    <message>
        <source>F1 by second</source>
        <translation>F1 je Sekunde</translation>
    </message>
    <message>
        <source>Second by second, with its 95% interval.</source>
        <translation>Sekundenweise, mit 95%-Intervall.</translation>
    </message>
    <message>
        <source>Window sensitivity</source>
        <translation>Fenster-Sensitivität</translation>
    </message>
    <message>
        <source>The share of seizure windows called positive, with its 95% interval.</source>
        <translation>Der Anteil der als positiv eingestuften Anfallsfenster, mit 95%-Intervall.</translation>
    </message>
    <message>
        <source>Window specificity</source>
        <translation>Fenster-Spezifität</translation>
    </message>
    <message>
        <source>The share of other windows called negative, with its 95% interval.</source>
        <translation>Der Anteil der als negativ eingestuften übrigen Fenster, mit 95%-Intervall.</translation>
    </message>
    <message>
        <source>Training time</source>
        <translation>Zeit zum Lernen</translation>
    </message>
    <message>
        <source>The time that one fold took to train.</source>
        <translation>Die Trainingsdauer einer Teilung.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 min early</source>
        <translation>%1 min vorher</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Leaving out a patient takes several patients. Add the folders or studies of others.</source>
        <translation>Um einen Patienten auszulassen, sind mehrere nötig. Fügen Sie Ordner oder Studien anderer Patienten hinzu.</translation>
    </message>
    <message>
        <source>Validation needs a seizure to test on, and another with some background to learn from. Mark more seizures, or add recordings.</source>
        <translation>Die Validierung benötigt einen Anfall zum Testen und einen weiteren mit etwas Hintergrund zum Lernen. Markieren Sie mehr Anfälle oder fügen Sie Aufzeichnungen hinzu.</translation>
    </message>
    <message>
        <source>Testing on what was left out</source>
        <translation>Test an ausgelassenen Daten</translation>
    </message>
    <message>
        <source>%1 was not tested from %2 to %3. %4</source>
        <translation>%1 wurde von %2 bis %3 nicht getestet. %4</translation>
    </message>
    <message>
        <source>%1 more in unreviewed time</source>
        <translation>%1 weitere in ungeprüfter Zeit</translation>
    </message>
    <message>
        <source>not all signal tested</source>
        <translation>nicht das ganze Signal getestet</translation>
    </message>
    <message>
        <source>Leave out a recording</source>
        <translation>Aufzeichnung auslassen</translation>
    </message>
    <message>
        <source>Train on the past only</source>
        <translation>Nur mit Früherem trainieren</translation>
    </message>
    <message>
        <source>Leave out a patient</source>
        <translation>Patienten auslassen</translation>
    </message>
    <message>
        <source>%1 does not say how long its recording is. Fill in the column recordingDuration.</source>
        <translation>%1 gibt die Dauer der Aufzeichnung nicht an. Füllen Sie die Spalte recordingDuration aus.</translation>
    </message>
    <message>
        <source>%1 and %2 give different lengths for the recording; that of the first is used.</source>
        <translation>%1 und %2 nennen verschiedene Aufzeichnungsdauern; die erste wird verwendet.</translation>
    </message>
    <message>
        <source>%1 holds no events table. Choose a folder with NAME_events.tsv files.</source>
        <translation>%1 enthält keine Ereignistabelle. Wählen Sie einen Ordner mit Dateien der Form NAME_events.tsv.</translation>
    </message>
    <message>
        <source>%1 does not exist. Check its name.</source>
        <translation>%1 existiert nicht. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>Give two tables or two folders, not one of each.</source>
        <translation>Geben Sie zwei Tabellen oder zwei Ordner an, nicht beides gemischt.</translation>
    </message>
    <message>
        <source>%1 has no table for %2. Run detect on that recording, or take its reference away.</source>
        <translation>%1 hat keine Tabelle für %2. Führen Sie detect für diese Aufzeichnung aus oder entfernen Sie ihre Referenz.</translation>
    </message>
    <message>
        <source>%1 has no reference and is not scored.</source>
        <translation>%1 hat keine Referenz und wird nicht bewertet.</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>Octave bands by wavelet or by FFT, or delta to gamma by FFT.</source>
        <translation>Oktavbänder per Wavelet oder FFT, oder Delta bis Gamma per FFT.</translation>
    </message>
    <message>
        <source>edges cannot be &quot;%1&quot;. Give 2 to %2 rising frequencies, such as 0,16,25.</source>
        <translation>edges kann nicht „%1“ sein. Geben Sie 2 bis %2 aufsteigende Frequenzen an, etwa 0,16,25.</translation>
    </message>
    <message>
        <source>Band edges (Hz)</source>
        <translation>Bandgrenzen (Hz)</translation>
    </message>
    <message>
        <source>Rising frequencies, separated by commas.</source>
        <translation>Aufsteigende Frequenzen, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Segment (s)</source>
        <translation>Segment (s)</translation>
    </message>
    <message>
        <source>The stretch of each channel that is transformed as a whole.</source>
        <translation>Der Abschnitt jedes Kanals, der als Ganzes transformiert wird.</translation>
    </message>
    <message>
        <source>The four lowest bands (0-31 Hz at 1 kHz) or the three highest (62-500 Hz).</source>
        <translation>Die vier tiefsten Bänder (0-31 Hz bei 1 kHz) oder die drei höchsten (62-500 Hz).</translation>
    </message>
    <message>
        <source>Take logarithms</source>
        <translation>Logarithmieren</translation>
    </message>
    <message>
        <source>Replaces each feature by its natural logarithm.</source>
        <translation>Ersetzt jedes Merkmal durch seinen natürlichen Logarithmus.</translation>
    </message>
    <message>
        <source>What is measured in each window of each channel.</source>
        <translation>Was in jedem Fenster jedes Kanals gemessen wird.</translation>
    </message>
    <message>
        <source>Sampling rate (Hz)</source>
        <translation>Abtastrate (Hz)</translation>
    </message>
    <message>
        <source>The rate to which signals are resampled; 0 leaves them as recorded.</source>
        <translation>Die Rate, auf die Signale umgerechnet werden; bei 0 bleiben sie wie aufgezeichnet.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter&apos;s lower edge (Hz)</source>
        <translation>Untere Filtergrenze (Hz)</translation>
    </message>
    <message>
        <source>The lower half-power frequency of the band-pass.</source>
        <translation>Die untere 3-dB-Frequenz des Bandpasses.</translation>
    </message>
    <message>
        <source>Filter&apos;s upper edge (Hz)</source>
        <translation>Obere Filtergrenze (Hz)</translation>
    </message>
    <message>
        <source>Low-pass taps</source>
        <translation>Tiefpass-Koeffizienten</translation>
    </message>
    <message>
        <source>The length of the low-pass; an even number is raised by one.</source>
        <translation>Die Länge des Tiefpasses; eine gerade Zahl wird um eins erhöht.</translation>
    </message>
    <message>
        <source>Band-pass order</source>
        <translation>Bandpass-Ordnung</translation>
    </message>
    <message>
        <source>The steepness of the band-pass; only an odd order removes an offset entirely.</source>
        <translation>Die Steilheit des Bandpasses; nur eine ungerade Ordnung entfernt einen Offset ganz.</translation>
    </message>
    <message>
        <source>Window (s)</source>
        <translation>Fenster (s)</translation>
    </message>
    <message>
        <source>The stretch of signal behind each row of features.</source>
        <translation>Der Signalabschnitt, der jeder Merkmalszeile zugrunde liegt.</translation>
    </message>
    <message>
        <source>Step (s)</source>
        <translation>Schritt (s)</translation>
    </message>
    <message>
        <source>The time from one window to the next; less than the window makes them overlap.</source>
        <translation>Die Zeit von einem Fenster zum nächsten; ist sie kürzer als das Fenster, überlappen sie.</translation>
    </message>
    <message>
        <source>The signal is first cut into segments of this length; 0 leaves it whole.</source>
        <translation>Das Signal wird zuerst in Segmente dieser Länge geteilt; bei 0 bleibt es ganz.</translation>
    </message>
    <message>
        <source>Z-score each segment</source>
        <translation>Segmente z-standardisieren</translation>
    </message>
    <message>
        <source>Gives each segment of each channel a mean of 0 and a standard deviation of 1.</source>
        <translation>Bringt jedes Segment jedes Kanals auf Mittelwert 0 und Standardabweichung 1.</translation>
    </message>
    <message>
        <source>The band-pass has no width. Make filter-low less than filter-high.</source>
        <translation>Der Bandpass hat keine Breite. Wählen Sie filter-low kleiner als filter-high.</translation>
    </message>
    <message>
        <source>No window fits into a segment. Make segment at least as long as window.</source>
        <translation>Kein Fenster passt in ein Segment. Wählen Sie segment mindestens so lang wie window.</translation>
    </message>
    <message>
        <source>The z-score needs segments. Set segment to a length, or zscore to no.</source>
        <translation>Der z-Wert erfordert Segmente. Setzen Sie segment auf eine Länge oder zscore auf no.</translation>
    </message>
    <message>
        <source>These features need a sampling rate of at least %1 Hz, and the signal has %2 Hz.</source>
        <translation>Diese Merkmale benötigen eine Abtastrate von mindestens %1 Hz, das Signal hat %2 Hz.</translation>
    </message>
    <message>
        <source>These features need a sampling rate of at least %1 Hz, and the parameter rate is %2 Hz.</source>
        <translation>Diese Merkmale benötigen eine Abtastrate von mindestens %1 Hz, der Parameter rate beträgt %2 Hz.</translation>
    </message>
    <message>
        <source>A filter up to %1 Hz does not fit a sampling rate of %2 Hz.</source>
        <translation>Ein Filter bis %1 Hz passt nicht zu einer Abtastrate von %2 Hz.</translation>
    </message>
    <message>
        <source>A window of %1 s holds fewer than %2 samples at %3 Hz.</source>
        <translation>Ein Fenster von %1 s enthält bei %3 Hz weniger als %2 Abtastwerte.</translation>
    </message>
    <message>
        <source>A window or segment holds more than %1 samples at %2 Hz.</source>
        <translation>Ein Fenster oder Segment enthält bei %2 Hz mehr als %1 Abtastwerte.</translation>
    </message>
    <message>
        <source>The bands are narrower than a window can resolve. Lower band-count, widen the range from band-low to band-high, or lengthen window.</source>
        <translation>Die Bänder sind schmaler, als ein Fenster auflösen kann. Senken Sie band-count, erweitern Sie den Bereich von band-low bis band-high oder verlängern Sie window.</translation>
    </message>
    <message>
        <source>The number of bands of equal width.</source>
        <translation>Die Anzahl gleich breiter Bänder.</translation>
    </message>
    <message>
        <source>Lowest frequency (Hz)</source>
        <translation>Tiefste Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Where the first band starts.</source>
        <translation>Wo das erste Band beginnt.</translation>
    </message>
    <message>
        <source>Highest frequency (Hz)</source>
        <translation>Höchste Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Where the last band ends.</source>
        <translation>Wo das letzte Band endet.</translation>
    </message>
    <message>
        <source>The stretch of signal behind each row; the time taken grows with its square.</source>
        <translation>Der Signalabschnitt je Zeile; die Rechenzeit wächst quadratisch mit ihm.</translation>
    </message>
    <message>
        <source>Wavelet</source>
        <translation>Wavelet</translation>
    </message>
    <message>
        <source>A Daubechies wavelet; a higher order separates the bands more sharply.</source>
        <translation>Ein Daubechies-Wavelet; eine höhere Ordnung trennt die Bänder schärfer.</translation>
    </message>
    <message>
        <source>Wavelet level</source>
        <translation>Wavelet-Stufe</translation>
    </message>
    <message>
        <source>How many times the frequency range is halved.</source>
        <translation>Wie oft der Frequenzbereich halbiert wird.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Features kept</source>
        <translation>Behaltene Merkmale</translation>
    </message>
    <message>
        <source>How many of the best-scoring features are kept.</source>
        <translation>Wie viele der bestbewerteten Merkmale behalten werden.</translation>
    </message>
    <message>
        <source>Significance level</source>
        <translation>Signifikanzniveau</translation>
    </message>
    <message>
        <source>A feature scores for each seizure and part of the background with p below this.</source>
        <translation>Ein Merkmal punktet für jedes Paar aus Anfall und Hintergrundteil, bei dem p darunter liegt.</translation>
    </message>
    <message>
        <source>Background parts</source>
        <translation>Hintergrundteile</translation>
    </message>
    <message>
        <source>The background is cut into this many equal parts.</source>
        <translation>Der Hintergrund wird in so viele gleiche Teile zerlegt.</translation>
    </message>
    <message>
        <source>Class balance</source>
        <translation>Klassenausgleich</translation>
    </message>
    <message>
        <source>Leave the classes as they are, weight them equally, or take equally many rows of each.</source>
        <translation>Die Klassen belassen, gleich gewichten oder aus jeder gleich viele Zeilen nehmen.</translation>
    </message>
    <message>
        <source>Least spread</source>
        <translation>Mindeststreuung</translation>
    </message>
    <message>
        <source>Standardising divides no feature by less than this.</source>
        <translation>Beim Standardisieren wird kein Merkmal durch weniger als diesen Wert geteilt.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reduktion</translation>
    </message>
    <message>
        <source>How the standardised features are made fewer.</source>
        <translation>Wie die Zahl der standardisierten Merkmale verringert wird.</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>Klassifikator</translation>
    </message>
    <message>
        <source>What learns to tell the two classes apart.</source>
        <translation>Das Verfahren, das die beiden Klassen zu unterscheiden lernt.</translation>
    </message>
    <message>
        <source>The network would have %1 weights, and the limit is %2. Use fewer channels or hidden units.</source>
        <translation>Das Netz hätte %1 Gewichte, die Grenze liegt bei %2. Verwenden Sie weniger Kanäle oder verdeckte Neuronen.</translation>
    </message>
    <message>
        <source>Hidden units</source>
        <translation>Verdeckte Neuronen</translation>
    </message>
    <message>
        <source>The tanh units of the one hidden layer.</source>
        <translation>Die tanh-Neuronen der einzigen verdeckten Schicht.</translation>
    </message>
    <message>
        <source>Most epochs</source>
        <translation>Maximale Epochen</translation>
    </message>
    <message>
        <source>Training ends after this many steps at the latest.</source>
        <translation>Das Training endet spätestens nach so vielen Schritten.</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Geduld</translation>
    </message>
    <message>
        <source>Training ends after this many validations that are worse than the best.</source>
        <translation>Das Training endet nach so vielen Validierungen, die schlechter sind als die beste.</translation>
    </message>
    <message>
        <source>Held-out share</source>
        <translation>Zurückgehaltener Anteil</translation>
    </message>
    <message>
        <source>The share of the stretches kept for validation, and as much again for a test.</source>
        <translation>Der Anteil der Abschnitte für die Validierung, und noch einmal so viel für einen Test.</translation>
    </message>
    <message>
        <source>Components can be found for at most %1 features, and these are %2. Use fewer channels.</source>
        <translation>Komponenten lassen sich für höchstens %1 Merkmale bestimmen, hier sind es %2. Verwenden Sie weniger Kanäle.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Kernel gamma</source>
        <translation>Kernel-Gamma</translation>
    </message>
    <message>
        <source>The kernel&apos;s gamma is this divided by the number of features.</source>
        <translation>Das Gamma des Kernels ist dieser Wert geteilt durch die Zahl der Merkmale.</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>Search around C and gamma, by cross-validation or on one held-out training patient.</source>
        <translation>Suche um C und Gamma, per Kreuzvalidierung oder an einem zurückgehaltenen Trainingspatienten.</translation>
    </message>
    <message>
        <source>Tuning folds</source>
        <translation>Teilungen der Optimierung</translation>
    </message>
    <message>
        <source>The folds of that search, each made of whole stretches.</source>
        <translation>Die Teilungen dieser Suche, jede aus ganzen Abschnitten.</translation>
    </message>
    <message>
        <source>Tuning rows</source>
        <translation>Zeilen der Optimierung</translation>
    </message>
    <message>
        <source>The most rows that the search uses.</source>
        <translation>Höchstzahl der Zeilen, die die Suche verwendet.</translation>
    </message>
    <message>
        <source>Cost C</source>
        <translation>Kosten C</translation>
    </message>
    <message>
        <source>Higher values fit the training rows more closely.</source>
        <translation>Höhere Werte passen das Modell enger an die Trainingszeilen an.</translation>
    </message>
    <message>
        <source>%1 is another recording. Choose another name, or allow it to be overwritten.</source>
        <translation>%1 ist eine andere Aufzeichnung. Wählen Sie einen anderen Namen, oder erlauben Sie das Überschreiben.</translation>
    </message>
    <message>
        <source>%1 would be shown with the marks in %2, which belong to another recording. Choose another name.</source>
        <translation>%1 würde mit den Marken aus %2 angezeigt, die zu einer anderen Aufzeichnung gehören. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The span is widened to whole records: %1 to %2.</source>
        <translation>Der Abschnitt wird auf ganze Datenblöcke erweitert: %1 bis %2.</translation>
    </message>
    <message>
        <source>After a gap of %1, the clip goes on in %2.</source>
        <translation>Nach einer Lücke von %1 geht der Ausschnitt in %2 weiter.</translation>
    </message>
    <message>
        <source>Channels that have no scale are written as zeros.</source>
        <translation>Kanäle ohne Skalierung werden als Nullen geschrieben.</translation>
    </message>
    <message>
        <source>Channel labels are reduced to ASCII, as EDF+ requires.</source>
        <translation>Kanalnamen werden auf ASCII reduziert, wie EDF+ es verlangt.</translation>
    </message>
    <message>
        <source>The recording has no start date, so the clip has the placeholder 1 January 1985.</source>
        <translation>Die Aufzeichnung hat kein Startdatum, daher trägt der Ausschnitt den Platzhalter 1. Januar 1985.</translation>
    </message>
    <message>
        <source>Notes that are too long for an annotation and are cut: %1. They stand whole in %2.</source>
        <translation>Notizen, die für eine Annotation zu lang sind und gekürzt werden: %1. Vollständig stehen sie in %2.</translation>
    </message>
    <message>
        <source>Annotations that have no room for their channels: %1. These stand in %2.</source>
        <translation>Annotationen ohne Platz für ihre Kanäle: %1. Diese stehen in %2.</translation>
    </message>
    <message>
        <source>Marks for which the clip has no room: %1. They stand in %2.</source>
        <translation>Marken, für die im Ausschnitt kein Platz ist: %1. Sie stehen in %2.</translation>
    </message>
    <message>
        <source>Marks that lie wholly in a gap and are not exported: %1.</source>
        <translation>Marken, die ganz in einer Lücke liegen und nicht exportiert werden: %1.</translation>
    </message>
    <message>
        <source>%1 holds annotations but no signal. Give the recording that they belong to.</source>
        <translation>%1 enthält Annotationen, aber kein Signal. Geben Sie die zugehörige Aufzeichnung an.</translation>
    </message>
    <message>
        <source>%1 has no signal in that span. Choose one between 0 and %2 s that is not a gap.</source>
        <translation>%1 hat in diesem Abschnitt kein Signal. Wählen Sie einen zwischen 0 und %2 s, der keine Lücke ist.</translation>
    </message>
    <message>
        <source>That span of %1 has so many gaps that it would make more than %2 files. Choose a shorter one.</source>
        <translation>Dieser Abschnitt von %1 hat so viele Lücken, dass mehr als %2 Dateien entstünden. Wählen Sie einen kürzeren.</translation>
    </message>
    <message>
        <source>Exporting the clip</source>
        <translation>Ausschnitt wird exportiert</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number such as 12.5. Correct it.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Zahl wie 12.5. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
        <source>%1 is not an events table: it lacks the columns onset, duration and eventType. The command marks turns other tables into one.</source>
        <translation>%1 ist keine Ereignistabelle: Die Spalten onset, duration und eventType fehlen. Der Befehl marks wandelt andere Tabellen um.</translation>
    </message>
    <message>
        <source>%1, line %2: the eventType &quot;%3&quot; is unknown. Write sz for a seizure and bckg for anything else.</source>
        <translation>%1, Zeile %2: Der eventType „%3“ ist unbekannt. Schreiben Sie sz für einen Anfall und bckg für alles andere.</translation>
    </message>
    <message>
        <source>%1, line %2: a seizure needs an onset and a duration that is not negative. Correct it.</source>
        <translation>%1, Zeile %2: Ein Anfall benötigt einen Beginn und eine nicht negative Dauer. Korrigieren Sie die Zeile.</translation>
    </message>
    <message>
        <source>The seizure at %1 has no end and is kept as a point. Give it an end before training.</source>
        <translation>Der Anfall bei %1 hat kein Ende und wird als Zeitpunkt übernommen. Geben Sie ihm vor dem Training ein Ende.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is kept as a note, not as a seizure. Change its type if it is one.</source>
        <translation>„%1“ bei %2 wird als Notiz übernommen, nicht als Anfall. Ändern Sie den Typ, falls es einer ist.</translation>
    </message>
    <message>
        <source>The seizure end at %1 has no start and is kept as a note.</source>
        <translation>Das Anfallsende bei %1 hat keinen Beginn und wird als Notiz übernommen.</translation>
    </message>
    <message>
        <source>Marks that are already there and are left out: %1.</source>
        <translation>Bereits vorhandene und daher ausgelassene Marken: %1.</translation>
    </message>
    <message>
        <source>Seizure</source>
        <translation>Anfall</translation>
    </message>
    <message>
        <source>Onset</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Spike</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefakt</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Focal seizure</source>
        <translation>Fokaler Anfall</translation>
    </message>
    <message>
        <source>Focal seizure, aware</source>
        <translation>Fokaler Anfall, bewusst erlebt</translation>
    </message>
    <message>
        <source>Focal seizure, impaired awareness</source>
        <translation>Fokaler Anfall, nicht bewusst erlebt</translation>
    </message>
    <message>
        <source>Focal seizure, unknown awareness</source>
        <translation>Fokaler Anfall, Bewusstsein unklar</translation>
    </message>
    <message>
        <source>Focal to bilateral tonic-clonic seizure</source>
        <translation>Fokal zu bilateral tonisch-klonischer Anfall</translation>
    </message>
    <message>
        <source>Generalised seizure</source>
        <translation>Generalisierter Anfall</translation>
    </message>
    <message>
        <source>Generalised seizure, motor</source>
        <translation>Generalisierter Anfall, motorisch</translation>
    </message>
    <message>
        <source>Generalised seizure, non-motor</source>
        <translation>Generalisierter Anfall, nicht motorisch</translation>
    </message>
    <message>
        <source>Seizure of unknown onset</source>
        <translation>Anfall mit unbekanntem Beginn</translation>
    </message>
    <message>
        <source>A mark of %1 was also changed in another window. That version has been kept; check the event list for a double.</source>
        <translation>Eine Marke von %1 wurde auch in einem anderen Fenster geändert. Jene Fassung wurde behalten; prüfen Sie die Ereignisliste auf ein Duplikat.</translation>
    </message>
    <message>
        <source>The folder of %1 cannot be written, so its marks are saved in %2.</source>
        <translation>Der Ordner von %1 ist nicht beschreibbar, daher werden die Marken in %2 gespeichert.</translation>
    </message>
    <message>
        <source>%1 would hold more marks than can be read again. Undo the last edit, or delete some marks.</source>
        <translation>%1 enthielte mehr Marken, als wieder gelesen werden können. Machen Sie die letzte Änderung rückgängig oder löschen Sie einige Marken.</translation>
    </message>
    <message>
        <source>%1 cannot be read as the marks of %2. %3 Correct the table, or import it in the window.</source>
        <translation>%1 kann nicht als Marken von %2 gelesen werden. %3 Korrigieren Sie die Tabelle oder importieren Sie sie im Programmfenster.</translation>
    </message>
    <message>
        <source>%1 and %2 give different times for the seizure at %3; those of %1 are used.</source>
        <translation>%1 und %2 nennen verschiedene Zeiten für den Anfall bei %3; die aus %1 werden verwendet.</translation>
    </message>
    <message>
        <source>A table beside the recording is newer than its marks, and lists seizures that they lack. Import it to add them.</source>
        <translation>Eine Tabelle neben der Aufzeichnung ist neuer als deren Marken und nennt Anfälle, die dort fehlen. Importieren Sie sie, um diese zu ergänzen.</translation>
    </message>
    <message>
        <source>The file has no start date, so its times are counted from the recording&apos;s start.</source>
        <translation>Die Datei hat kein Startdatum, daher zählen ihre Zeiten ab Beginn der Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1 is an old or password-protected workbook. Save it as xlsx or CSV, without a password.</source>
        <translation>%1 ist eine alte oder kennwortgeschützte Arbeitsmappe. Speichern Sie sie ohne Kennwort als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 is not a table or a list of seizures. Save the marks as CSV or xlsx.</source>
        <translation>%1 ist weder eine Tabelle noch eine Anfallsliste. Speichern Sie die Marken als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>The file is not Unicode and was read as Western European text (Windows-1252).</source>
        <translation>Die Datei ist nicht in Unicode und wurde als westeuropäischer Text (Windows-1252) gelesen.</translation>
    </message>
    <message>
        <source>%1 is empty. Check that it is the right file.</source>
        <translation>%1 ist leer. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>No column says what the rows are, so they are taken as seizures.</source>
        <translation>Keine Spalte gibt die Art der Zeilen an, daher gelten sie als Anfälle.</translation>
    </message>
    <message>
        <source>Rows that are kept as notes, not as seizures: %1, such as %2.</source>
        <translation>Zeilen, die als Notizen statt als Anfälle übernommen werden: %1, etwa %2.</translation>
    </message>
    <message>
        <source>The recording has no channel of these names, which are kept in the marks&apos; notes: %1.</source>
        <translation>Die Aufzeichnung hat keine Kanäle dieser Namen; sie bleiben in den Notizen der Marken erhalten: %1.</translation>
    </message>
    <message>
        <source>Several columns hold a start. Which one counts?</source>
        <translation>Mehrere Spalten enthalten einen Beginn. Welche gilt?</translation>
    </message>
    <message>
        <source>Only this reading fits the recording: %1.</source>
        <translation>Nur diese Lesart passt zur Aufzeichnung: %1.</translation>
    </message>
    <message>
        <source>Are times such as &quot;%1&quot; elapsed time or clock time? Either way, rows fall inside the recorded time.</source>
        <translation>Sind Zeiten wie „%1“ Laufzeit oder Uhrzeit? In beiden Fällen liegen Zeilen in der aufgezeichneten Zeit.</translation>
    </message>
    <message>
        <source>Time elapsed since the recording&apos;s start</source>
        <translation>Laufzeit seit Beginn der Aufzeichnung</translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Is &quot;%1&quot; minutes and seconds, or hours and minutes?</source>
        <translation>Bedeutet „%1“ Minuten und Sekunden oder Stunden und Minuten?</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minuten und Sekunden</translation>
    </message>
    <message>
        <source>Hours and minutes</source>
        <translation>Stunden und Minuten</translation>
    </message>
    <message>
        <source>Is &quot;%1&quot; a number of seconds, or a clock time?</source>
        <translation>Ist „%1“ eine Zahl von Sekunden oder eine Uhrzeit?</translation>
    </message>
    <message>
        <source>Numbers are seconds</source>
        <translation>Zahlen sind Sekunden</translation>
    </message>
    <message>
        <source>Numbers are clock times: hours and minutes, or a spreadsheet&apos;s days</source>
        <translation>Zahlen sind Uhrzeiten: Stunden und Minuten oder Tage einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Does the date that goes with &quot;%1&quot; give the day or the month first?</source>
        <translation>Steht im Datum zu „%1“ der Tag oder der Monat zuerst?</translation>
    </message>
    <message>
        <source>Day before month</source>
        <translation>Tag vor Monat</translation>
    </message>
    <message>
        <source>Month before day</source>
        <translation>Monat vor Tag</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the mark may set off thousands or a fraction. Which is the decimal mark?</source>
        <translation>In „%1“ kann das Zeichen Tausender oder Nachkommastellen abtrennen. Welches ist das Dezimalzeichen?</translation>
    </message>
    <message>
        <source>The point is the decimal mark</source>
        <translation>Der Punkt ist das Dezimalzeichen</translation>
    </message>
    <message>
        <source>The comma is the decimal mark</source>
        <translation>Das Komma ist das Dezimalzeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; occurs more than once in the recorded time. Which is meant? Later rows are taken to follow in order.</source>
        <translation>„%1“ kommt in der aufgezeichneten Zeit mehrfach vor. Welcher Zeitpunkt ist gemeint? Spätere Zeilen gelten als zeitlich folgend.</translation>
    </message>
    <message>
        <source>The table names no recording. Which do its times count from?</source>
        <translation>Die Tabelle nennt keine Aufzeichnung. Ab welcher zählen ihre Zeiten?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no answer for %2. It takes one of: %3.</source>
        <translation>„%1“ ist keine Antwort für %2. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>%1 is cut short or is not a .seizures file. Copy it again.</source>
        <translation>%1 ist unvollständig oder keine .seizures-Datei. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Enddatum</translation>
    </message>
    <message>
        <source>Start hour</source>
        <translation>Beginn: Stunde</translation>
    </message>
    <message>
        <source>Start minute</source>
        <translation>Beginn: Minute</translation>
    </message>
    <message>
        <source>Start second</source>
        <translation>Beginn: Sekunde</translation>
    </message>
    <message>
        <source>End hour</source>
        <translation>Ende: Stunde</translation>
    </message>
    <message>
        <source>End minute</source>
        <translation>Ende: Minute</translation>
    </message>
    <message>
        <source>End second</source>
        <translation>Ende: Sekunde</translation>
    </message>
    <message>
        <source>Seizure: yes or no</source>
        <translation>Anfall: ja oder nein</translation>
    </message>
    <message>
        <source>Confirmed: yes or no</source>
        <translation>Bestätigt: ja oder nein</translation>
    </message>
    <message>
        <source>Recording&apos;s start</source>
        <translation>Aufzeichnungsbeginn</translation>
    </message>
    <message>
        <source>Several sheets hold times. Which one holds the marks?</source>
        <translation>Mehrere Blätter enthalten Zeiten. Welches enthält die Marken?</translation>
    </message>
    <message>
        <source>Of the workbook&apos;s sheets, only &quot;%1&quot; is read.</source>
        <translation>Von den Blättern der Arbeitsmappe wird nur „%1“ gelesen.</translation>
    </message>
    <message>
        <source>No row can be read. %1</source>
        <translation>Keine Zeile kann gelesen werden. %1</translation>
    </message>
    <message>
        <source>%1 has no start date and time, so no clock time can be placed in it.</source>
        <translation>%1 hat kein Startdatum mit Uhrzeit, daher lässt sich keine Uhrzeit darin einordnen.</translation>
    </message>
    <message>
        <source>The table lists several patients. Which one is this?</source>
        <translation>Die Tabelle nennt mehrere Patienten. Welcher ist dieser?</translation>
    </message>
    <message>
        <source>The table has %1 start at %2, but its header says %3, which is used. Check the marks against the signal.</source>
        <translation>Laut Tabelle beginnt %1 um %2, laut Dateikopf um %3; Letzteres wird verwendet. Prüfen Sie die Marken am Signal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to mean %2, which starts at the same time.</source>
        <translation>„%1“ wird als %2 verstanden, da der Beginn übereinstimmt.</translation>
    </message>
    <message>
        <source>It has more cells than the header. Put quotation marks around cells that hold the separator.</source>
        <translation>Sie hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>An empty cell for the recording, date or patient is taken to repeat the one above it.</source>
        <translation>Für eine leere Zelle bei Aufzeichnung, Datum oder Patient gilt der Wert darüber.</translation>
    </message>
    <message>
        <source>No row is about the open recordings; the last names &quot;%1&quot;. If they were renamed, ignore the column that names them.</source>
        <translation>Keine Zeile betrifft die geöffneten Aufzeichnungen; die letzte nennt „%1“. Falls sie umbenannt wurden, ignorieren Sie die Spalte mit den Namen.</translation>
    </message>
    <message>
        <source>Rows about other recordings or patients, which are left out: %1.</source>
        <translation>Ausgelassene Zeilen zu anderen Aufzeichnungen oder Patienten: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies outside the recorded time.</source>
        <translation>„%1“ liegt außerhalb der aufgezeichneten Zeit.</translation>
    </message>
    <message>
        <source>With &quot;%1&quot; it would end before it starts.</source>
        <translation>Mit „%1“ läge das Ende vor dem Beginn.</translation>
    </message>
    <message>
        <source>It has no start time.</source>
        <translation>Sie hat keine Startzeit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read as a time or date.</source>
        <translation>„%1“ kann nicht als Zeit oder Datum gelesen werden.</translation>
    </message>
    <message>
        <source>Line %1: the mark from %2 to %3 reaches beyond %4 and is cut at its edge. Check its times.</source>
        <translation>Zeile %1: Die Marke von %2 bis %3 reicht über %4 hinaus und wird am Rand abgeschnitten. Prüfen Sie ihre Zeiten.</translation>
    </message>
    <message>
        <source>Line %1: the seizure lasts only %2 s. Check that the times are not fractions of a day or an hour.</source>
        <translation>Zeile %1: Der Anfall dauert nur %2 s. Prüfen Sie, ob die Zeiten Bruchteile eines Tages oder einer Stunde sind.</translation>
    </message>
    <message>
        <source>Line %1 is skipped. %2</source>
        <translation>Zeile %1 wird übersprungen. %2</translation>
    </message>
    <message>
        <source>No header says what the columns hold. Add one, or assign the columns.</source>
        <translation>Keine Kopfzeile gibt den Inhalt der Spalten an. Ergänzen Sie eine oder ordnen Sie die Spalten zu.</translation>
    </message>
    <message>
        <source>%1 has more than %2 rows, %3 columns or %4 cells. Check that it is the right file, or split it.</source>
        <translation>%1 hat mehr als %2 Zeilen, %3 Spalten oder %4 Zellen. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>%1, line %2: a quotation mark is never closed. Close or remove it.</source>
        <translation>%1, Zeile %2: Ein Anführungszeichen wird nicht geschlossen. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1 is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV.</source>
        <translation>%1 ist keine xlsx-Arbeitsmappe oder ist beschädigt. Speichern Sie die Datei erneut als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than %2 MiB or has more than %3 sheets. Save the sheet with the marks as a file of its own.</source>
        <translation>%1 ist entpackt größer als %2 MiB oder hat mehr als %3 Blätter. Speichern Sie das Blatt mit den Marken als eigene Datei.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 annotations. Export it again with fewer.</source>
        <translation>%1 enthält mehr als %2 Annotationen. Exportieren Sie die Datei erneut mit weniger.</translation>
    </message>
    <message>
        <source>Annotations skipped for an unreadable time stamp: %1.</source>
        <translation>Wegen unlesbaren Zeitstempels übersprungene Annotationen: %1.</translation>
    </message>
    <message>
        <source>Records whose time stamp is out of order, shown in file order: %1. Check the times of marks against the signal.</source>
        <translation>Datenblöcke mit Zeitstempel außer der Reihe, in Dateireihenfolge angezeigt: %1. Prüfen Sie die Zeiten der Marken am Signal.</translation>
    </message>
    <message>
        <source>%1 is not a readable EDF or BDF file: its header gives &quot;%2&quot; as the %3. Export the recording again as EDF, EDF+ or BDF.</source>
        <translation>%1 ist keine lesbare EDF- oder BDF-Datei: Der Dateikopf nennt „%2“ als %3. Exportieren Sie die Aufzeichnung erneut als EDF, EDF+ oder BDF.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: its %2 is above the limit of %3. Export it again with less in it.</source>
        <translation>%1 kann nicht geöffnet werden: Der Wert für %2 liegt über der Grenze von %3. Exportieren Sie die Datei erneut mit weniger Inhalt.</translation>
    </message>
    <message>
        <source>The header gives two start dates, %1 and %2; the first is used.</source>
        <translation>Der Dateikopf nennt zwei Startdaten, %1 und %2; das erste wird verwendet.</translation>
    </message>
    <message>
        <source>The header gives no valid start date and time; times are shown as elapsed time.</source>
        <translation>Der Dateikopf nennt keinen gültigen Startzeitpunkt; Zeiten werden als Laufzeit angezeigt.</translation>
    </message>
    <message>
        <source>physical minimum of signal %1</source>
        <translation>physikalisches Minimum von Signal %1</translation>
    </message>
    <message>
        <source>physical maximum of signal %1</source>
        <translation>physikalisches Maximum von Signal %1</translation>
    </message>
    <message>
        <source>digital minimum of signal %1</source>
        <translation>digitales Minimum von Signal %1</translation>
    </message>
    <message>
        <source>digital maximum of signal %1</source>
        <translation>digitales Maximum von Signal %1</translation>
    </message>
    <message>
        <source>These channels have no scale and are not used: %1.</source>
        <translation>Diese Kanäle haben keine Skalierung und werden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>These channels have no unit of voltage and are shown uncalibrated: %1.</source>
        <translation>Diese Kanäle haben keine Spannungseinheit und werden unkalibriert angezeigt: %1.</translation>
    </message>
    <message>
        <source>%1 is too short to be an EDF or BDF file. Copy or export it again.</source>
        <translation>%1 ist zu kurz für eine EDF- oder BDF-Datei. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>number of signals</source>
        <translation>Anzahl der Signale</translation>
    </message>
    <message>
        <source>%1 ends within its header. Copy or export it again.</source>
        <translation>%1 endet mitten im Dateikopf. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>samples per record of signal %1</source>
        <translation>Abtastwerte je Datenblock von Signal %1</translation>
    </message>
    <message>
        <source>record size in bytes</source>
        <translation>Datenblockgröße in Byte</translation>
    </message>
    <message>
        <source>record duration</source>
        <translation>Datenblockdauer</translation>
    </message>
    <message>
        <source>sampling rate in Hz</source>
        <translation>Abtastrate in Hz</translation>
    </message>
    <message>
        <source>The header misstates its own length; the length that follows from the number of signals is used.</source>
        <translation>Der Dateikopf gibt seine eigene Länge falsch an; verwendet wird die Länge, die sich aus der Zahl der Signale ergibt.</translation>
    </message>
    <message>
        <source>%1 cannot be written whole. Free some disk space, or check the folder&apos;s permissions.</source>
        <translation>%1 kann nicht vollständig geschrieben werden. Geben Sie Speicherplatz frei oder prüfen Sie die Zugriffsrechte des Ordners.</translation>
    </message>
    <message>
        <source>%1 cannot be written, because its records would be larger than 10 MB. Convert the recording to shorter records first.</source>
        <translation>%1 kann nicht geschrieben werden, da die Datenblöcke größer als 10 MB wären. Wandeln Sie die Aufzeichnung zuerst in kürzere Datenblöcke um.</translation>
    </message>
    <message>
        <source>%1 holds no whole data record. Copy or export it again.</source>
        <translation>%1 enthält keinen vollständigen Datenblock. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 claims to last more than 30 years. Export it again.</source>
        <translation>%1 gibt eine Dauer von über 30 Jahren an. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is damaged: its samples per record, and all that follows, stand %2 bytes too late. Copy or export it again.</source>
        <translation>%1 ist beschädigt: Die Abtastwerte je Datenblock und alles Folgende stehen %2 Byte zu weit hinten. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The header announces %1 records, but the file holds %2; all of these are read.</source>
        <translation>Der Dateikopf nennt %1 Datenblöcke, die Datei enthält aber %2; diese werden alle gelesen.</translation>
    </message>
    <message>
        <source>The last %1 bytes do not make a whole record and are ignored.</source>
        <translation>Die letzten %1 Byte ergeben keinen ganzen Datenblock und werden ignoriert.</translation>
    </message>
    <message>
        <source>%1 has more than %2 gaps. Export it again in several files.</source>
        <translation>%1 hat mehr als %2 Lücken. Exportieren Sie die Aufzeichnung erneut in mehreren Dateien.</translation>
    </message>
    <message>
        <source>another file has taken its place</source>
        <translation>eine andere Datei ist an ihre Stelle getreten</translation>
    </message>
    <message>
        <source>%1 can no longer be read: %2. Put the file back, or relink it in the Study list.</source>
        <translation>%1 kann nicht mehr gelesen werden: %2. Legen Sie die Datei zurück oder verknüpfen Sie sie in der Liste „Studie“ neu.</translation>
    </message>
    <message>
        <source>it has been cut short</source>
        <translation>die Datei wurde gekürzt</translation>
    </message>
    <message>
        <source>%1 is a folder. Give the name of a file.</source>
        <translation>%1 ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
        <source>%1 is the recording itself, which is never overwritten. Choose another name.</source>
        <translation>%1 ist die Aufzeichnung selbst, die nie überschrieben wird. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Wie abgeleitet</translation>
    </message>
    <message>
        <source>Longitudinal bipolar</source>
        <translation>Längsreihe</translation>
    </message>
    <message>
        <source>Transverse bipolar</source>
        <translation>Querreihe</translation>
    </message>
    <message>
        <source>Average reference</source>
        <translation>Mittelwertreferenz</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Neighbouring contacts</source>
        <translation>Nachbarkontakte</translation>
    </message>
    <message>
        <source>This stretch is too long to decompose. Select at most %1.</source>
        <translation>Dieser Abschnitt ist für die Zerlegung zu lang. Wählen Sie höchstens %1 aus.</translation>
    </message>
    <message>
        <source>Generating the synthetic demo patient</source>
        <translation>Synthetischer Demopatient wird erzeugt</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Detektion</translation>
    </message>
    <message>
        <source>Candidate %1</source>
        <translation>Kandidat %1</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>unreviewed</source>
        <translation>ungeprüft</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Aufzeichnung %1</translation>
    </message>
    <message>
        <source>De-identified study</source>
        <translation>De-identifizierte Studie</translation>
    </message>
    <message>
        <source>A recording of the study cannot be read and is left out.</source>
        <translation>Eine Aufzeichnung der Studie kann nicht gelesen werden und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Opening the study gave a warning.</source>
        <translation>Beim Öffnen der Studie gab es eine Warnung.</translation>
    </message>
    <message>
        <source>The model&apos;s stored validation is damaged and is left out.</source>
        <translation>Die gespeicherte Validierung des Modells ist beschädigt und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Some of the signal was not tested.</source>
        <translation>Ein Teil des Signals wurde nicht getestet.</translation>
    </message>
    <message>
        <source>The model does not fit %1, which is not scanned.</source>
        <translation>Das Modell passt nicht zu %1; diese Aufzeichnung wird nicht durchsucht.</translation>
    </message>
    <message>
        <source>Reading the marks of %1 gave a warning.</source>
        <translation>Beim Lesen der Marken von %1 gab es eine Warnung.</translation>
    </message>
    <message>
        <source>There is too little EEG signal here to tell where it starts.</source>
        <translation>Hier gibt es zu wenig EEG-Signal, um den Ort des Beginns zu bestimmen.</translation>
    </message>
    <message>
        <source>There is no readable recording to report on. Open a recording with signals.</source>
        <translation>Es gibt keine lesbare Aufzeichnung für einen Bericht. Öffnen Sie eine Aufzeichnung mit Signalen.</translation>
    </message>
    <message>
        <source>%1 has changed since the study was saved. Check that its marks still fit.</source>
        <translation>%1 wurde seit dem Speichern der Studie geändert. Prüfen Sie, ob die Marken noch passen.</translation>
    </message>
    <message>
        <source>The headers of %1 and %2 name different patients. A study should hold one patient&apos;s recordings.</source>
        <translation>Die Dateiköpfe von %1 und %2 nennen verschiedene Patienten. Eine Studie sollte nur Aufzeichnungen eines Patienten enthalten.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Export Marks</source>
        <translation>Marken exportieren</translation>
    </message>
    <message>
        <source>All marks, as CSV</source>
        <translation>Alle Marken, als CSV</translation>
    </message>
    <message>
        <source>Seizures, as a SzCORE events table (TSV)</source>
        <translation>Anfälle, als SzCORE-Ereignistabelle (TSV)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>All %1 recordings</source>
        <translation>Alle %1 Aufzeichnungen</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>One table with every mark, its note and its author. Importing it gives the same marks again.</source>
        <translation>Eine Tabelle mit allen Marken samt Notiz und Autor. Ihr Import ergibt wieder dieselben Marken.</translation>
    </message>
    <message>
        <source>One table for each recording. A recording with no marked seizure is written as free of seizures.</source>
        <translation>Eine Tabelle je Aufzeichnung. Eine Aufzeichnung ohne markierten Anfall wird als anfallsfrei geschrieben.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Export Clip</source>
        <translation>Ausschnitt exportieren</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Whole Recording</source>
        <translation>Ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>De-identify: leave out names, codes, dates and notes</source>
        <translation>De-identifizieren: ohne Namen, Kennungen, Datum und Notizen</translation>
    </message>
    <message>
        <source>There is no signal in this span.</source>
        <translation>In diesem Abschnitt gibt es kein Signal.</translation>
    </message>
    <message>
        <source>Its gaps make %1 files of it.</source>
        <translation>Wegen der Lücken entstehen %1 Dateien.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Confirmed seizures: %1. Still to review: %2.</source>
        <translation>Bestätigte Anfälle: %1. Noch zu prüfen: %2.</translation>
    </message>
    <message>
        <source>Give unreviewed events an EEG page too</source>
        <translation>EEG-Seite auch für ungeprüfte Ereignisse</translation>
    </message>
    <message>
        <source>No header says what the columns hold. Check the roles above them.</source>
        <translation>Keine Kopfzeile gibt den Inhalt der Spalten an. Prüfen Sie die Zuordnung darüber.</translation>
    </message>
    <message>
        <source>The file&apos;s rows</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Marks to import</source>
        <translation>Zu importierende Marken</translation>
    </message>
    <message>
        <source>Import Marks</source>
        <translation>Marken importieren</translation>
    </message>
    <message>
        <source>Skipped rows and remarks</source>
        <translation>Übersprungene Zeilen und Hinweise</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Answer the question to see the marks.</source>
        <translation>Beantworten Sie die Frage, um die Marken zu sehen.</translation>
    </message>
    <message>
        <source>Marks to import: %1. Seizures among them: %2. Skipped rows: %3.</source>
        <translation>Zu importierende Marken: %1. Davon Anfälle: %2. Übersprungene Zeilen: %3.</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Inhalt von Spalte %1</translation>
    </message>
    <message>
        <source>Choose an answer</source>
        <translation>Antwort wählen</translation>
    </message>
    <message>
        <source>The preview shows the first %1 marks; all are imported.</source>
        <translation>Die Vorschau zeigt die ersten %1 Marken; importiert werden alle.</translation>
    </message>
    <message>
        <source>Marks imported: %1.</source>
        <translation>Importierte Marken: %1.</translation>
    </message>
    <message>
        <source>Edit Montage</source>
        <translation>Montage bearbeiten</translation>
    </message>
    <message>
        <source>My montage</source>
        <translation>Meine Montage</translation>
    </message>
    <message>
        <source>(as recorded)</source>
        <translation>(wie abgeleitet)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Minus (several: their mean)</source>
        <translation>Minus (mehrere: ihr Mittel)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove All</source>
        <translation>Alle entfernen</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The montage is offered for every study. Saving one without rows deletes it.</source>
        <translation>Die Montage steht in jeder Studie zur Wahl. Speichern ohne Zeilen löscht sie.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>mean of %1</source>
        <translation>Mittel aus %1</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>With none ticked, all are used.</source>
        <translation>Ohne Häkchen werden alle verwendet.</translation>
    </message>
    <message>
        <source>Pick a mark first. A detection becomes one when it is accepted.</source>
        <translation>Wählen Sie zuerst eine Marke. Eine Detektion wird durch Annehmen zur Marke.</translation>
    </message>
    <message>
        <source>Edit Mark</source>
        <translation>Marke bearbeiten</translation>
    </message>
    <message>
        <source>Choose a type, or type one of your own</source>
        <translation>Wählen Sie einen Typ oder geben Sie einen eigenen ein</translation>
    </message>
    <message>
        <source>Onset (elapsed)</source>
        <translation>Beginn (Laufzeit)</translation>
    </message>
    <message>
        <source>Go to Time</source>
        <translation>Gehe zu Zeitpunkt</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>From the start of this recording: seconds, m:ss or h:mm:ss</source>
        <translation>Ab Beginn dieser Aufzeichnung: Sekunden, m:ss oder h:mm:ss</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>No recording covers that time.</source>
        <translation>Zu dieser Zeit gibt es keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Give a time from 0 to %1.</source>
        <translation>Geben Sie eine Zeit von 0 bis %1 an.</translation>
    </message>
    <message>
        <source>Calibrate Screen</source>
        <translation>Bildschirm kalibrieren</translation>
    </message>
    <message>
        <source>Measure this bar with a ruler, so that µV/mm and mm/s are true on this screen.</source>
        <translation>Messen Sie diesen Balken mit einem Lineal, damit µV/mm und mm/s auf diesem Bildschirm stimmen.</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Länge des Balkens</translation>
    </message>
    <message>
        <source>Train a Detector</source>
        <translation>Detektor trainieren</translation>
    </message>
    <message>
        <source>Parameters, channels and validation</source>
        <translation>Parameter, Kanäle und Validierung</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Seizures</source>
        <translation>Anfälle</translation>
    </message>
    <message>
        <source>no end marked</source>
        <translation>kein Ende markiert</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Kanäle: %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>How the scores beside the model are measured, always on data that was held back</source>
        <translation>Wie die Kennwerte neben dem Modell gemessen werden, stets an zurückgehaltenen Daten</translation>
    </message>
    <message>
        <source>Restore Defaults</source>
        <translation>Standardwerte</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>Seizures to learn from: %1, in %2 of signal.</source>
        <translation>Anfälle zum Lernen: %1, in %2 Signal.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Show only channels whose names hold this text</source>
        <translation>Nur Kanäle zeigen, deren Name diesen Text enthält</translation>
    </message>
    <message>
        <source>Untick a channel to hide it, and drag it to move it.</source>
        <translation>Entfernen Sie das Häkchen, um einen Kanal auszublenden; ziehen Sie ihn, um ihn zu verschieben.</translation>
    </message>
    <message>
        <source>Group by electrode</source>
        <translation>Nach Elektrode ordnen</translation>
    </message>
    <message>
        <source>Keep each electrode&apos;s contacts together; on the scalp, each side</source>
        <translation>Die Kontakte jeder Elektrode zusammenhalten; im Oberflächen-EEG jede Seite</translation>
    </message>
    <message>
        <source>Move the channel up</source>
        <translation>Kanal nach oben verschieben</translation>
    </message>
    <message>
        <source>Move the channel down</source>
        <translation>Kanal nach unten verschieben</translation>
    </message>
    <message>
        <source>Bad…</source>
        <translation>Gestört…</translation>
    </message>
    <message>
        <source>Choose the channels to leave out of averages and detection</source>
        <translation>Kanäle wählen, die von Mittelwerten und Detektion ausgenommen werden</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Show all channels in the montage&apos;s order</source>
        <translation>Alle Kanäle in der Reihenfolge der Montage zeigen</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>%1 ausblenden</translation>
    </message>
    <message>
        <source>%1 Is Bad</source>
        <translation>%1 ist gestört</translation>
    </message>
    <message>
        <source>Bad Channels</source>
        <translation>Gestörte Kanäle</translation>
    </message>
    <message>
        <source>Bad channels stay visible, in grey, but are left out of averages and detection.</source>
        <translation>Gestörte Kanäle bleiben grau sichtbar, sind aber von Mittelwerten und Detektion ausgenommen.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Detections</source>
        <translation>Detektionen</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Unreviewed</source>
        <translation>Ungeprüft</translation>
    </message>
    <message>
        <source>Which events to list</source>
        <translation>Welche Ereignisse aufgelistet werden</translation>
    </message>
    <message>
        <source>Search types, notes, channels, authors and file names</source>
        <translation>In Typen, Notizen, Kanälen, Autoren und Dateinamen suchen</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Make this a seizure mark and go to the next (A)</source>
        <translation>Als Anfallsmarke übernehmen und weiter (A)</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>Teach this as no seizure and go to the next (R)</source>
        <translation>Als „kein Anfall“ lernen und weiter (R)</translation>
    </message>
    <message>
        <source>Go to the next unreviewed detection or candidate (Enter)</source>
        <translation>Zur nächsten ungeprüften Detektion oder zum nächsten Kandidaten (Eingabe)</translation>
    </message>
    <message>
        <source>Left to review: %1 of %2</source>
        <translation>Noch zu prüfen: %1 von %2</translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation>Ereignisse: %1</translation>
    </message>
    <message>
        <source>There are no more events in that direction.</source>
        <translation>In dieser Richtung gibt es keine weiteren Ereignisse.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Double-click to relink it.</source>
        <translation>Zum Neuverknüpfen doppelklicken.</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Dauer: %1</translation>
    </message>
    <message>
        <source>Resume Scan</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Marked seizures</source>
        <translation>Markierte Anfälle</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Detection sensitivity</source>
        <translation>Empfindlichkeit der Detektion</translation>
    </message>
    <message>
        <source>To the right, more seizures are found and more false alarms raised. The middle is the default.</source>
        <translation>Nach rechts werden mehr Anfälle erkannt und mehr Fehlalarme ausgelöst. Die Mitte ist der Standard.</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Neu trainieren</translation>
    </message>
    <message>
        <source>Train the same method again on the present marks. This model stays.</source>
        <translation>Dieselbe Methode mit den aktuellen Marken erneut trainieren. Dieses Modell bleibt erhalten.</translation>
    </message>
    <message>
        <source>Scan what has not been scanned yet</source>
        <translation>Durchsuchen, was noch nicht durchsucht wurde</translation>
    </message>
    <message>
        <source>Relink Recording…</source>
        <translation>Aufzeichnung neu verknüpfen…</translation>
    </message>
    <message>
        <source>Remove from Study</source>
        <translation>Aus Studie entfernen</translation>
    </message>
    <message>
        <source>Where Is %1 Now?</source>
        <translation>Wo liegt %1 jetzt?</translation>
    </message>
    <message>
        <source>%1 is already part of this study. Choose another file.</source>
        <translation>%1 gehört bereits zu dieser Studie. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 is not the same file as before: its header, length or signal differs, so marks may not fit it.</source>
        <translation>%1 ist nicht dieselbe Datei wie zuvor: Dateikopf, Dauer oder Signal weichen ab, daher passen die Marken möglicherweise nicht.</translation>
    </message>
    <message>
        <source>Relink Anyway</source>
        <translation>Trotzdem verknüpfen</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Imported from %1</source>
        <translation>Importiert aus %1</translation>
    </message>
    <message>
        <source>Proposed by the candidate search</source>
        <translation>Von der Kandidatensuche vorgeschlagen</translation>
    </message>
    <message>
        <source>Proposed by the model %1</source>
        <translation>Vom Modell %1 vorgeschlagen</translation>
    </message>
    <message>
        <source>Marked by a person</source>
        <translation>Von Hand markiert</translation>
    </message>
    <message>
        <source>Onset %1, elapsed %2</source>
        <translation>Beginn %1, Laufzeit %2</translation>
    </message>
    <message>
        <source>Author: %1</source>
        <translation>Autor: %1</translation>
    </message>
    <message>
        <source>The model was trained on this recording, so this is no test of it.</source>
        <translation>Das Modell wurde mit dieser Aufzeichnung trainiert, daher ist dies kein Test des Modells.</translation>
    </message>
    <message>
        <source>Following has stopped.</source>
        <translation>Das Verfolgen wurde beendet.</translation>
    </message>
    <message>
        <source>No model is active, so new signal is shown but raises no alert.</source>
        <translation>Kein Modell ist aktiv; neues Signal wird angezeigt, löst aber keinen Alarm aus.</translation>
    </message>
    <message>
        <source>Alerts are paused until the model has scanned this recording.</source>
        <translation>Alarme pausieren, bis das Modell diese Aufzeichnung durchsucht hat.</translation>
    </message>
    <message>
        <source>Seizure warning at %1.</source>
        <translation>Anfallswarnung bei %1.</translation>
    </message>
    <message>
        <source>Seizure detected at %1.</source>
        <translation>Anfall erkannt bei %1.</translation>
    </message>
    <message>
        <source>Reading marks</source>
        <translation>Marken werden gelesen</translation>
    </message>
    <message>
        <source>Not all marks have been read. Open the study again to see and edit them.</source>
        <translation>Nicht alle Marken wurden gelesen. Öffnen Sie die Studie erneut, um sie zu sehen und zu bearbeiten.</translation>
    </message>
    <message>
        <source>The edit was not made.</source>
        <translation>Die Änderung wurde nicht ausgeführt.</translation>
    </message>
    <message>
        <source>This recording&apos;s marks have not been read yet. Try again in a moment.</source>
        <translation>Die Marken dieser Aufzeichnung sind noch nicht gelesen. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>There is no recording at that time.</source>
        <translation>Zu dieser Zeit gibt es keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Add Mark</source>
        <translation>Marke hinzufügen</translation>
    </message>
    <message>
        <source>Seizure started. Press E where it ends.</source>
        <translation>Anfallsbeginn gesetzt. Drücken Sie E an seinem Ende.</translation>
    </message>
    <message>
        <source>No seizure has been started before the cursor. Press S at its onset first.</source>
        <translation>Vor dem Cursor wurde kein Anfallsbeginn gesetzt. Drücken Sie zuerst S am Beginn.</translation>
    </message>
    <message>
        <source>Move Mark</source>
        <translation>Marke verschieben</translation>
    </message>
    <message>
        <source>Accept Adjusted</source>
        <translation>Angepasst annehmen</translation>
    </message>
    <message>
        <source>Pick a mark to delete. A detection is rejected instead, with R.</source>
        <translation>Wählen Sie eine Marke zum Löschen. Eine Detektion wird stattdessen mit R abgelehnt.</translation>
    </message>
    <message>
        <source>Delete Mark</source>
        <translation>Marke löschen</translation>
    </message>
    <message>
        <source>Marks deleted: %1. Undo brings them back.</source>
        <translation>Gelöschte Marken: %1. „Rückgängig“ stellt sie wieder her.</translation>
    </message>
    <message>
        <source>Pick a detection or candidate first: press Enter for the next one.</source>
        <translation>Wählen Sie zuerst eine Detektion oder einen Kandidaten: Die Eingabetaste führt zum nächsten.</translation>
    </message>
    <message>
        <source>A seizure is marked here. Delete that mark to reject this.</source>
        <translation>Hier ist ein Anfall markiert. Löschen Sie diese Marke, um abzulehnen.</translation>
    </message>
    <message>
        <source>Nothing is left to review.</source>
        <translation>Es ist nichts mehr zu prüfen.</translation>
    </message>
    <message>
        <source>aEEG</source>
        <translation>aEEG</translation>
    </message>
    <message>
        <source>Amplitude-integrated EEG (µV peak to peak, 2–15 Hz), %1</source>
        <translation>Amplitudenintegriertes EEG (µV Spitze-Spitze, 2–15 Hz), %1</translation>
    </message>
    <message>
        <source>Amplitude (µV)</source>
        <translation>Amplitude (µV)</translation>
    </message>
    <message>
        <source>%1: %2–%3 µV</source>
        <translation>%1: %2–%3 µV</translation>
    </message>
    <message>
        <source>Wavelet bands</source>
        <translation>Wavelet-Bänder</translation>
    </message>
    <message>
        <source>FFT bands</source>
        <translation>FFT-Bänder</translation>
    </message>
    <message>
        <source>Clinical bands</source>
        <translation>Klinische Bänder</translation>
    </message>
    <message>
        <source>Summaries</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Against each channel&apos;s median</source>
        <translation>Relativ zum Kanalmedian</translation>
    </message>
    <message>
        <source>Band energy</source>
        <translation>Bandenergie</translation>
    </message>
    <message>
        <source>Lines or map</source>
        <translation>Linien oder Karte</translation>
    </message>
    <message>
        <source>Mean, variance, power and geometric mean of each band over the time range</source>
        <translation>Mittelwert, Varianz, Leistung und geometrisches Mittel jedes Bands im Zeitbereich</translation>
    </message>
    <message>
        <source>Show how far each channel rises above its own median in the time range</source>
        <translation>Zeigen, wie weit jeder Kanal im Zeitbereich über seinen eigenen Median steigt</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>Delta</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>Theta</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Lines: all bands</source>
        <translation>Linien: alle Bänder</translation>
    </message>
    <message>
        <source>Channel map: %1</source>
        <translation>Kanalkarte: %1</translation>
    </message>
    <message>
        <source>Band energy, %1</source>
        <translation>Bandenergie, %1</translation>
    </message>
    <message>
        <source>Energy (µV²)</source>
        <translation>Energie (µV²)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Geom. mean</source>
        <translation>Geom. Mittel</translation>
    </message>
    <message>
        <source>Energy by channel, %1</source>
        <translation>Energie je Kanal, %1</translation>
    </message>
    <message>
        <source>dB re median</source>
        <translation>dB rel. Median</translation>
    </message>
    <message>
        <source>dB re 1 µV²</source>
        <translation>dB rel. 1 µV²</translation>
    </message>
    <message>
        <source>%1: %2 µV²</source>
        <translation>%1: %2 µV²</translation>
    </message>
    <message>
        <source>The marks have changed since this comparison.</source>
        <translation>Die Marken wurden seit diesem Vergleich geändert.</translation>
    </message>
    <message>
        <source>The Active Model&apos;s Own Parameters</source>
        <translation>Parameter des aktiven Modells</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Zu vergleichende Methoden</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Teilungen</translation>
    </message>
    <message>
        <source>Other patients, for leaving out a patient</source>
        <translation>Andere Patienten, um einen Patienten auslassen zu können</translation>
    </message>
    <message>
        <source>Scores by method</source>
        <translation>Kennwerte je Methode</translation>
    </message>
    <message>
        <source>Misses and false alarms</source>
        <translation>Verpasste Anfälle und Fehlalarme</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Another Patient&apos;s Folder</source>
        <translation>Ordner eines anderen Patienten</translation>
    </message>
    <message>
        <source>Add Study…</source>
        <translation>Studie hinzufügen…</translation>
    </message>
    <message>
        <source>Another Patient&apos;s Study</source>
        <translation>Studie eines anderen Patienten</translation>
    </message>
    <message>
        <source>Studies (*.%1)</source>
        <translation>Studien (*.%1)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Other patients: %1</source>
        <translation>Andere Patienten: %1</translation>
    </message>
    <message>
        <source>Tick at least one of the methods.</source>
        <translation>Haken Sie mindestens eine Methode an.</translation>
    </message>
    <message>
        <source>Recordings: %1 of %2. Other patients: %3.</source>
        <translation>Aufzeichnungen: %1 von %2. Andere Patienten: %3.</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>%1 is another patient&apos;s recording. Open it to look at %2.</source>
        <translation>%1 ist die Aufzeichnung eines anderen Patienten. Öffnen Sie sie, um %2 anzusehen.</translation>
    </message>
    <message>
        <source>Train with the method Wavelet packets, or the reduction anova, to see which features set seizures apart.</source>
        <translation>Trainieren Sie mit der Methode Wavelet-Pakete oder der Reduktion anova, um zu sehen, welche Merkmale Anfälle abgrenzen.</translation>
    </message>
    <message>
        <source>Of %1 pairs of a seizure and a part of the background, those that differ; rings mark the features kept</source>
        <translation>Von %1 Paaren aus Anfall und Hintergrundteil die mit Unterschied; Ringe zeigen behaltene Merkmale</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Packet (Hz)</source>
        <translation>Paket (Hz)</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Train an RBF SVM with tuning, as the methods channel-dwt and multi-domain do, to see the search for C and gamma.</source>
        <translation>Trainieren Sie eine RBF-SVM mit Optimierung, wie bei den Methoden channel-dwt und multi-domain, um die Suche nach C und Gamma zu sehen.</translation>
    </message>
    <message>
        <source>Balanced accuracy on held-out training rows, by which C and gamma were chosen; it is not a result</source>
        <translation>Balancierte Genauigkeit an zurückgehaltenen Trainingszeilen, zur Wahl von C und Gamma; kein Ergebnis</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>%1 (chosen)</source>
        <translation>%1 (gewählt)</translation>
    </message>
    <message>
        <source>Train with the method Band-energy network, or the classifier network, to see how it learnt.</source>
        <translation>Trainieren Sie mit der Methode Bandenergie-Netz oder dem Klassifikator network, um den Lernverlauf zu sehen.</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>Cross-entropy</source>
        <translation>Kreuzentropie</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>Error histogram</source>
        <translation>Fehlerhistogramm</translation>
    </message>
    <message>
        <source>Target less output</source>
        <translation>Sollwert minus Ausgabe</translation>
    </message>
    <message>
        <source>Rows (%)</source>
        <translation>Zeilen (%)</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>This seizure</source>
        <translation>Dieser Anfall</translation>
    </message>
    <message>
        <source>All marked seizures</source>
        <translation>Alle markierten Anfälle</translation>
    </message>
    <message>
        <source>Which seizures to analyse</source>
        <translation>Welche Anfälle analysiert werden</translation>
    </message>
    <message>
        <source>Page-Hinkley bias: how far a rise must exceed the mean so far to count</source>
        <translation>Page-Hinkley-Bias: wie weit ein Anstieg das bisherige Mittel übersteigen muss, um zu zählen</translation>
    </message>
    <message>
        <source>Page-Hinkley threshold: the sum of excesses that makes an onset</source>
        <translation>Page-Hinkley-Schwelle: die Summe der Überschreitungen, die einen Beginn ergibt</translation>
    </message>
    <message>
        <source>Mark some seizures to see how far their onsets agree.</source>
        <translation>Markieren Sie einige Anfälle, um zu sehen, wie weit ihr Beginn übereinstimmt.</translation>
    </message>
    <message>
        <source>Pick a seizure, a detection or a candidate to see where it starts.</source>
        <translation>Wählen Sie einen Anfall, eine Detektion oder einen Kandidaten, um den Ort des Beginns zu sehen.</translation>
    </message>
    <message>
        <source>Delay (s)</source>
        <translation>Latenz (s)</translation>
    </message>
    <message>
        <source>EI</source>
        <translation>EI</translation>
    </message>
    <message>
        <source>Seconds from the marked onset; ◆ recruited</source>
        <translation>Sekunden ab markiertem Beginn; ◆ rekrutiert</translation>
    </message>
    <message>
        <source>No channel shows a clear onset.</source>
        <translation>Kein Kanal zeigt einen klaren Beginn.</translation>
    </message>
    <message>
        <source>Onsets</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Seizure, in time order</source>
        <translation>Anfall, in zeitlicher Folge</translation>
    </message>
    <message>
        <source>Agreement needs two seizures with a clear onset.</source>
        <translation>Für die Übereinstimmung sind zwei Anfälle mit klarem Beginn nötig.</translation>
    </message>
    <message>
        <source>Epileptogenicity index: early, fast activity, from 0 to 1</source>
        <translation>Epileptogenitätsindex: frühe, schnelle Aktivität, von 0 bis 1</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Open a recording.</source>
        <translation>Öffnen Sie eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting, or open the panel again, to compute it.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung oder öffnen Sie die Analyse erneut, um sie zu berechnen.</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Preictal</source>
        <translation>Präiktal</translation>
    </message>
    <message>
        <source>Interictal</source>
        <translation>Interiktal</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Windows left out of training</source>
        <translation>Im Training ausgelassene Fenster</translation>
    </message>
    <message>
        <source>Called</source>
        <translation>Eingestuft</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>Markiert</translation>
    </message>
    <message>
        <source>Share of the marked class</source>
        <translation>Anteil der markierten Klasse</translation>
    </message>
    <message>
        <source>ROC: area %L1</source>
        <translation>ROC: Fläche %L1</translation>
    </message>
    <message>
        <source>1 - specificity</source>
        <translation>1 - Spezifität</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Zufall</translation>
    </message>
    <message>
        <source>Events by sensitivity, of %1 seizures</source>
        <translation>Ereignisse bei %1 Anfällen</translation>
    </message>
    <message>
        <source>Sensitivity slider</source>
        <translation>Empfindlichkeitsregler</translation>
    </message>
    <message>
        <source>Better than chance: p = %L1</source>
        <translation>Besser als Zufall: p = %L1</translation>
    </message>
    <message>
        <source>No better than chance: p = %L1</source>
        <translation>Nicht besser als Zufall: p = %L1</translation>
    </message>
    <message>
        <source>%L1 false in %L2 h; %L3% under warning</source>
        <translation>%L1 falsch in %L2 h; %L3 % unter Warnung</translation>
    </message>
    <message>
        <source>Random warnings</source>
        <translation>Zufallswarnungen</translation>
    </message>
    <message>
        <source>Warned of (%)</source>
        <translation>Vorhergesagt (%)</translation>
    </message>
    <message>
        <source>Train a model with validation, on at least two seizures, to see how it does on windows that it has not seen.</source>
        <translation>Trainieren Sie ein Modell mit Validierung an mindestens zwei Anfällen, um zu sehen, wie es bei unbekannten Fenstern abschneidet.</translation>
    </message>
    <message>
        <source>Train with the method FFT prediction and validation, on at least two seizures with 90 min recorded before each. Prediction has not been validated on real data.</source>
        <translation>Trainieren Sie mit der Methode FFT-Vorhersage und Validierung an mindestens zwei Anfällen mit je 90 min Aufzeichnung davor. Die Vorhersage ist nicht an echten Daten validiert.</translation>
    </message>
    <message>
        <source>Warning before each seizure left out of training; a cross is a miss</source>
        <translation>Vorwarnzeit je im Training ausgelassenem Anfall; Kreuz: verpasst</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Warned of</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>PC %1</source>
        <translation>PC %1</translation>
    </message>
    <message>
        <source>IC %1</source>
        <translation>IC %1</translation>
    </message>
    <message>
        <source>Scree: the first %1 explain %2%</source>
        <translation>Scree: Die ersten %1 erklären %2%</translation>
    </message>
    <message>
        <source>Variance (%)</source>
        <translation>Varianz (%)</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Alle Zeilen</translation>
    </message>
    <message>
        <source>All, cumulative</source>
        <translation>Alle, kumuliert</translation>
    </message>
    <message>
        <source>Ictal, cumulative</source>
        <translation>Iktal, kumuliert</translation>
    </message>
    <message>
        <source>Background, cumulative</source>
        <translation>Hintergrund, kumuliert</translation>
    </message>
    <message>
        <source>Rows by class</source>
        <translation>Zeilen nach Klasse</translation>
    </message>
    <message>
        <source>Ictal</source>
        <translation>Iktal</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The model&apos;s training rows</source>
        <translation>Trainingszeilen des Modells</translation>
    </message>
    <message>
        <source>The selection, or the page</source>
        <translation>Auswahl oder Seite</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Rows to analyse</source>
        <translation>Zu analysierende Zeilen</translation>
    </message>
    <message>
        <source>Number of components</source>
        <translation>Anzahl der Komponenten</translation>
    </message>
    <message>
        <source>Train a new model on that many components</source>
        <translation>Ein neues Modell mit so vielen Komponenten trainieren</translation>
    </message>
    <message>
        <source>Component across the scatter</source>
        <translation>Komponente der x-Achse im Streudiagramm</translation>
    </message>
    <message>
        <source>Component up the scatter</source>
        <translation>Komponente der y-Achse im Streudiagramm</translation>
    </message>
    <message>
        <source>Train a model, or choose the selection above.</source>
        <translation>Trainieren Sie ein Modell oder wählen Sie oben „Auswahl oder Seite“.</translation>
    </message>
    <message>
        <source>%1–%2 Hz</source>
        <translation>%1–%2 Hz</translation>
    </message>
    <message>
        <source>Left against right</source>
        <translation>Seitenvergleich</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Power or asymmetry</source>
        <translation>Leistung oder Asymmetrie</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Spectrogram, %1</source>
        <translation>Spektrogramm, %1</translation>
    </message>
    <message>
        <source>dB re 1 µV²/Hz</source>
        <translation>dB rel. 1 µV²/Hz</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Asymmetry of power, (left − right) / (left + right), %1</source>
        <translation>Asymmetrie der Leistung, (links − rechts) / (links + rechts), %1</translation>
    </message>
    <message>
        <source>70% right</source>
        <translation>70% rechts</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>70% left</source>
        <translation>70% links</translation>
    </message>
    <message>
        <source>%1: %2 µV²/Hz</source>
        <translation>%1: %2 µV²/Hz</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Power scale</source>
        <translation>Leistungsskala</translation>
    </message>
    <message>
        <source>Drag over at least half a second of the traces.</source>
        <translation>Ziehen Sie über mindestens eine halbe Sekunde der Kurven.</translation>
    </message>
    <message>
        <source>Spectrum of the selection, %1 from %2, unfiltered</source>
        <translation>Spektrum der Auswahl, %1 ab %2, ungefiltert</translation>
    </message>
    <message>
        <source>Spectrum of the page, %1 from %2, unfiltered</source>
        <translation>Spektrum der Seite, %1 ab %2, ungefiltert</translation>
    </message>
    <message>
        <source>The signal here is flat or too short. Select another stretch or other channels.</source>
        <translation>Das Signal ist hier flach oder zu kurz. Wählen Sie einen anderen Abschnitt oder andere Kanäle.</translation>
    </message>
    <message>
        <source>Power (µV²/Hz)</source>
        <translation>Leistung (µV²/Hz)</translation>
    </message>
    <message>
        <source>%1: peak at %2 Hz</source>
        <translation>%1: Gipfel bei %2 Hz</translation>
    </message>
    <message>
        <source>mean of %1 channels</source>
        <translation>Mittel aus %1 Kanälen</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>No EEG channel is in view. Show one, or click the label of another voltage.</source>
        <translation>Kein EEG-Kanal ist sichtbar. Blenden Sie einen ein oder klicken Sie auf den Namen eines anderen Spannungskanals.</translation>
    </message>
    <message>
        <source>Day %1, %2</source>
        <translation>Tag %1, %2</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>The signal here is flat or too short. Choose other channels or a longer time range.</source>
        <translation>Das Signal ist hier flach oder zu kurz. Wählen Sie andere Kanäle oder einen längeren Zeitbereich.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>means of %1 left and %2 right channels</source>
        <translation>Mittel aus %1 linken und %2 rechten Kanälen</translation>
    </message>
    <message>
        <source>Train a model, then select a stretch to see which channels are ictal.</source>
        <translation>Trainieren Sie ein Modell und wählen Sie dann einen Abschnitt, um zu sehen, welche Kanäle iktal sind.</translation>
    </message>
    <message>
        <source>Ictal (%)</source>
        <translation>Iktal (%)</translation>
    </message>
    <message>
        <source>Not ictal</source>
        <translation>Nicht iktal</translation>
    </message>
    <message>
        <source>Each band fills its row</source>
        <translation>Jedes Band füllt seine Zeile</translation>
    </message>
    <message>
        <source>One scale for all bands</source>
        <translation>Eine Skala für alle Bänder</translation>
    </message>
    <message>
        <source>Wavelets</source>
        <translation>Wavelets</translation>
    </message>
    <message>
        <source>Amplitude scale</source>
        <translation>Amplitudenskala</translation>
    </message>
    <message>
        <source>The selection lies in a recording without %1. Select another stretch or channel.</source>
        <translation>Die Auswahl liegt in einer Aufzeichnung ohne %1. Wählen Sie einen anderen Abschnitt oder Kanal.</translation>
    </message>
    <message>
        <source>Wavelet bands of %1 (%2, unfiltered)</source>
        <translation>Wavelet-Bänder von %1 (%2, ungefiltert)</translation>
    </message>
    <message>
        <source>There is no signal here. Drag over a stretch of the traces.</source>
        <translation>Hier gibt es kein Signal. Ziehen Sie über einen Abschnitt der Kurven.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>%1 µV</source>
        <translation>%1 µV</translation>
    </message>
    <message>
        <source>Peak to peak</source>
        <translation>Spitze-Spitze</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>PDF-Grafik (*.pdf)</translation>
    </message>
    <message>
        <source>Own montage</source>
        <translation>Eigene Montage</translation>
    </message>
    <message>
        <source>%1 +%2 s</source>
        <translation>%1 +%2 s</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>%1 µV/mm</source>
        <translation>%1 µV/mm</translation>
    </message>
    <message>
        <source>%1 uncalibrated units/mm</source>
        <translation>%1 unkalibrierte Einheiten/mm</translation>
    </message>
    <message>
        <source>No. %1: %2, %3</source>
        <translation>Nr. %1: %2, %3</translation>
    </message>
    <message>
        <source>Only %1 of the %2 onsets have an EEG page, confirmed seizures first.</source>
        <translation>Nur %1 der %2 Ereignisse haben eine EEG-Seite zum Beginn, bestätigte Anfälle zuerst.</translation>
    </message>
    <message>
        <source>Making the report</source>
        <translation>Bericht wird erstellt</translation>
    </message>
    <message>
        <source>Synthetic signals, of no person.</source>
        <translation>Synthetische Signale, von keiner Person.</translation>
    </message>
    <message>
        <source>Seizure report</source>
        <translation>Anfallsbericht</translation>
    </message>
    <message>
        <source>Made with Ictoscope %1: research software, not a medical device.</source>
        <translation>Erstellt mit Ictoscope %1: Forschungssoftware, kein Medizinprodukt.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>marked</source>
        <translation>markiert</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>accepted in review</source>
        <translation>bei Prüfung angenommen</translation>
    </message>
    <message>
        <source>Cross-validation (%1; folds: %2): %3.</source>
        <translation>Kreuzvalidierung (%1; Teilungen: %2): %3.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Präzision</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Unreviewed candidate</source>
        <translation>Ungeprüfter Kandidat</translation>
    </message>
    <message>
        <source>Patient, as the recordings&apos; headers state it: %1</source>
        <translation>Patient laut Dateikopf der Aufzeichnungen: %1</translation>
    </message>
    <message>
        <source>Confirmed seizures: %1. Unreviewed: %2. Rejected in review: %3.</source>
        <translation>Bestätigte Anfälle: %1. Ungeprüft: %2. Bei Prüfung abgelehnt: %3.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Scanned</source>
        <translation>Durchsucht</translation>
    </message>
    <message>
        <source>No seizure is marked, and nothing awaits review. That does not show that there was none.</source>
        <translation>Kein Anfall ist markiert, und nichts ist mehr zu prüfen. Das belegt nicht, dass keiner auftrat.</translation>
    </message>
    <message>
        <source>Confirmed seizures, in bold, were marked, imported or accepted by a person. The others were proposed by the program, and nobody has reviewed them.</source>
        <translation>Bestätigte Anfälle (fett) wurden von einer Person markiert, importiert oder angenommen. Die übrigen hat das Programm vorgeschlagen; niemand hat sie geprüft.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Type and note</source>
        <translation>Typ und Notiz</translation>
    </message>
    <message>
        <source>Where the confirmed seizures start</source>
        <translation>Wo die bestätigten Anfälle beginnen</translation>
    </message>
    <message>
        <source>Onset channel in</source>
        <translation>Beginnkanal bei</translation>
    </message>
    <message>
        <source>Reached in</source>
        <translation>Erfasst bei</translation>
    </message>
    <message>
        <source>Median delay</source>
        <translation>Mediane Latenz</translation>
    </message>
    <message>
        <source>Seizures in this table whose onset channels are uncertain: %1.</source>
        <translation>Anfälle dieser Tabelle mit unsicheren Beginnkanälen: %1.</translation>
    </message>
    <message>
        <source>This model warns of seizures rather than detecting them. Its warnings are not listed as seizures.</source>
        <translation>Dieses Modell warnt vor Anfällen, statt sie zu erkennen. Seine Warnungen werden nicht als Anfälle aufgeführt.</translation>
    </message>
    <message>
        <source>No cross-validation is stored with this model, so how well it works is unknown.</source>
        <translation>Zu diesem Modell ist keine Kreuzvalidierung gespeichert, daher ist seine Güte unbekannt.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitachse</translation>
    </message>
    <message>
        <source>Grey bars are the recordings; time counts from the start of the first.</source>
        <translation>Graue Balken sind die Aufzeichnungen; die Zeit zählt ab Beginn der ersten.</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Suchlauf</translation>
    </message>
    <message>
        <source>The model could not be validated.</source>
        <translation>Das Modell konnte nicht validiert werden.</translation>
    </message>
    <message>
        <source>The marks are still being read.</source>
        <translation>Die Marken werden noch gelesen.</translation>
    </message>
    <message>
        <source>No recording is ticked. Tick those to learn from.</source>
        <translation>Keine Aufzeichnung ist angehakt. Haken Sie die an, aus denen gelernt werden soll.</translation>
    </message>
    <message>
        <source>The marks of %1 could not be read, so its seizures would be taught as background. Untick it.</source>
        <translation>Die Marken von %1 konnten nicht gelesen werden, daher würden die Anfälle als Hintergrund gelernt. Entfernen Sie das Häkchen.</translation>
    </message>
    <message>
        <source>Validating</source>
        <translation>Validierung läuft</translation>
    </message>
    <message>
        <source>Finding seizures</source>
        <translation>Anfälle werden gesucht</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Folder for the Events Tables</source>
        <translation>Ordner für die Ereignistabellen</translation>
    </message>
    <message>
        <source>Some recordings have the same name, and so would their tables. Export them one by one.</source>
        <translation>Einige Aufzeichnungen heißen gleich, und ihre Tabellen hießen es auch. Exportieren Sie sie einzeln.</translation>
    </message>
    <message>
        <source>Tables of these names that the folder already holds: %1.</source>
        <translation>Gleichnamige Tabellen, die der Ordner bereits enthält: %1.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>The marks of %1 have not been read, so they would be missing. Wait until they are, or mend its marks file.</source>
        <translation>Die Marken von %1 wurden nicht gelesen und würden fehlen. Warten Sie, bis sie gelesen sind, oder reparieren Sie die Markendatei.</translation>
    </message>
    <message>
        <source>Events table (*.tsv)</source>
        <translation>Ereignistabelle (*.tsv)</translation>
    </message>
    <message>
        <source>Exporting marks</source>
        <translation>Marken werden exportiert</translation>
    </message>
    <message>
        <source>Saved %1 tables in %2</source>
        <translation>%1 Tabellen in %2 gespeichert</translation>
    </message>
    <message>
        <source>BDF+ recording (*.bdf)</source>
        <translation>BDF+-Aufzeichnung (*.bdf)</translation>
    </message>
    <message>
        <source>EDF+ recording (*.edf)</source>
        <translation>EDF+-Aufzeichnung (*.edf)</translation>
    </message>
    <message>
        <source>report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>not validated</source>
        <translation>nicht validiert</translation>
    </message>
    <message>
        <source>Not validated. That takes at least two marked seizures, so that one can be held back.</source>
        <translation>Nicht validiert. Dazu sind mindestens zwei markierte Anfälle nötig, damit einer zurückgehalten werden kann.</translation>
    </message>
    <message>
        <source>No scores on held-back data.</source>
        <translation>Keine Kennwerte an zurückgehaltenen Daten.</translation>
    </message>
    <message>
        <source>On held-back data: %1</source>
        <translation>An zurückgehaltenen Daten: %1</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>(1/t = %1 Hz)</source>
        <translation>(1/t = %1 Hz)</translation>
    </message>
    <message>
        <source>%1 peak to peak</source>
        <translation>%1 Spitze-Spitze</translation>
    </message>
    <message>
        <source>rhythm %1 Hz</source>
        <translation>Rhythmus %1 Hz</translation>
    </message>
    <message>
        <source>(uncalibrated)</source>
        <translation>(unkalibriert)</translation>
    </message>
    <message>
        <source>Overview of the study</source>
        <translation>Übersicht der Studie</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>Lücke von %1</translation>
    </message>
    <message>
        <source>Reading the page</source>
        <translation>Seite wird gelesen</translation>
    </message>
    <message>
        <source>%1 uncal.</source>
        <translation>%1 unkal.</translation>
    </message>
    <message>
        <source>%1 mV</source>
        <translation>%1 mV</translation>
    </message>
    <message>
        <source>high-pass %1</source>
        <translation>Hochpass %1</translation>
    </message>
    <message>
        <source>low-pass %1</source>
        <translation>Tiefpass %1</translation>
    </message>
    <message>
        <source>notch %1</source>
        <translation>Notch %1</translation>
    </message>
    <message>
        <source>EEG traces</source>
        <translation>EEG-Kurven</translation>
    </message>
    <message>
        <source>Scroll through the channels</source>
        <translation>Durch die Kanäle blättern</translation>
    </message>
    <message>
        <source>Mark the selection</source>
        <translation>Auswahl markieren</translation>
    </message>
    <message>
        <source>Mark as: %1</source>
        <translation>Markieren als: %1</translation>
    </message>
    <message>
        <source>No recording can be read. Double-click one in the Study list to relink it.</source>
        <translation>Keine Aufzeichnung kann gelesen werden. Doppelklicken Sie in der Liste „Studie“ auf eine, um sie neu zu verknüpfen.</translation>
    </message>
    <message>
        <source>No channel is shown. Clear the search, or tick some in the Channels list.</source>
        <translation>Kein Kanal wird angezeigt. Leeren Sie die Suche oder haken Sie in der Liste „Kanäle“ welche an.</translation>
    </message>
    <message>
        <source>Select a stretch first.</source>
        <translation>Wählen Sie zuerst einen Abschnitt aus.</translation>
    </message>
    <message>
        <source>List the stretches that look most like seizures, best first, without marks or a model.</source>
        <translation>Die anfallsverdächtigsten Abschnitte auflisten, die besten zuerst, ohne Marken oder Modell.</translation>
    </message>
    <message>
        <source>Say which channels are ictal over a span.</source>
        <translation>Angeben, welche Kanäle in einem Abschnitt iktal sind.</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>Die Option --%1 ist erforderlich.</translation>
    </message>
    <message>
        <source>--%1 takes a number such as 12.5, not &quot;%2&quot;.</source>
        <translation>--%1 erwartet eine Zahl wie 12.5, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number of at least %2, not &quot;%3&quot;.</source>
        <translation>--%1 erwartet eine ganze Zahl von mindestens %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--to must be later than --from.</source>
        <translation>--to muss nach --from liegen.</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>Ein Argument fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>The result cannot be written to standard output. Check the disk or pipe that it goes to.</source>
        <translation>Das Ergebnis kann nicht auf die Standardausgabe geschrieben werden. Prüfen Sie den Datenträger oder die Pipe dahinter.</translation>
    </message>
    <message>
        <source>Warning: %1: %2</source>
        <translation>Warnung: %1: %2</translation>
    </message>
    <message>
        <source>Write the result to PATH instead of standard output.</source>
        <translation>Das Ergebnis nach PATH statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>Start at S seconds from the first sample.</source>
        <translation>S Sekunden nach dem ersten Abtastwert beginnen.</translation>
    </message>
    <message>
        <source>End at S seconds from the first sample.</source>
        <translation>S Sekunden nach dem ersten Abtastwert enden.</translation>
    </message>
    <message>
        <source>The synthetic demo patient is in %1. These seizures were put into it:</source>
        <translation>Der synthetische Demopatient liegt in %1. Diese Anfälle wurden eingefügt:</translation>
    </message>
    <message>
        <source>Write the synthetic demo patient and list its seizures.</source>
        <translation>Den synthetischen Demopatienten schreiben und seine Anfälle auflisten.</translation>
    </message>
    <message>
        <source>The folder that receives the folders scalp and ecog.</source>
        <translation>Der Ordner, der die Ordner scalp und ecog aufnimmt.</translation>
    </message>
    <message>
        <source>%1 would be read as the marks of the recording beside it. Choose another folder for --out.</source>
        <translation>%1 würde als Marken der Aufzeichnung daneben gelesen. Wählen Sie für --out einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 is not a table of detections, so it is not replaced. Move it, or choose another --out.</source>
        <translation>%1 ist keine Tabelle von Detektionen und wird daher nicht ersetzt. Verschieben Sie die Datei, oder wählen Sie ein anderes --out.</translation>
    </message>
    <message>
        <source>%1 is not a recording. Give --follow the one file that is being written.</source>
        <translation>%1 ist keine Aufzeichnung. Geben Sie für --follow die eine Datei an, die gerade geschrieben wird.</translation>
    </message>
    <message>
        <source>--idle must be more than 0.</source>
        <translation>--idle muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Alert: an event that began at %1 s was raised at %2 s.</source>
        <translation>Alarm: Ein Ereignis mit Beginn bei %1 s wurde bei %2 s gemeldet.</translation>
    </message>
    <message>
        <source>It is too short or too flat for the model to judge any of it.</source>
        <translation>Sie ist zu kurz oder zu flach, als dass das Modell etwas davon beurteilen könnte.</translation>
    </message>
    <message>
        <source>This model predicts: each row is a warning of a seizure to come, not a seizure.</source>
        <translation>Dieses Modell sagt vorher: Jede Zeile ist eine Warnung vor einem kommenden Anfall, kein Anfall.</translation>
    </message>
    <message>
        <source>Scan recordings with a model and write the events table of each.</source>
        <translation>Aufzeichnungen mit einem Modell durchsuchen und je eine Ereignistabelle schreiben.</translation>
    </message>
    <message>
        <source>The table, or a folder for NAME_events.tsv. An interrupted scan goes on where it was.</source>
        <translation>Die Tabelle oder ein Ordner für NAME_events.tsv. Ein unterbrochener Suchlauf wird fortgesetzt.</translation>
    </message>
    <message>
        <source>Skip recordings whose table exists.</source>
        <translation>Aufzeichnungen überspringen, deren Tabelle existiert.</translation>
    </message>
    <message>
        <source>Follow a growing file, with alerts on standard error.</source>
        <translation>Eine wachsende Datei verfolgen, mit Alarmen auf der Standardfehlerausgabe.</translation>
    </message>
    <message>
        <source>Stop following after S seconds without new data, 30 by default.</source>
        <translation>Das Verfolgen nach S Sekunden ohne neue Daten beenden; Standard 30.</translation>
    </message>
    <message>
        <source>None of these methods has a parameter &quot;%1&quot;. The command methods lists them.</source>
        <translation>Keine dieser Methoden hat einen Parameter „%1“. Der Befehl methods listet sie auf.</translation>
    </message>
    <message>
        <source>--folds takes one of: %1.</source>
        <translation>--folds erwartet einen dieser Werte: %1.</translation>
    </message>
    <message>
        <source>Events: sensitivity %1, precision %2, F1 %3.</source>
        <translation>Ereignisse: Sensitivität %1, Präzision %2, F1 %3.</translation>
    </message>
    <message>
        <source>Windows, with balanced classes: precision %1, recall %2, F %3, accuracy %4, ROC area %5.</source>
        <translation>Fenster, bei ausgeglichenen Klassen: Präzision %1, Recall %2, F %3, Genauigkeit %4, ROC-Fläche %5.</translation>
    </message>
    <message>
        <source>Channels: sensitivity %1, specificity %2.</source>
        <translation>Kanäle: Sensitivität %1, Spezifität %2.</translation>
    </message>
    <message>
        <source>Chance would warn of %1% of seizures. %2% of the interictal time was under warning.</source>
        <translation>Der Zufall würde vor %1% der Anfälle warnen. %2% der interiktalen Zeit standen unter Warnung.</translation>
    </message>
    <message>
        <source>Detections that overlap no seizure, without tolerance: %1.</source>
        <translation>Detektionen ohne Überlappung mit einem Anfall, ohne Toleranz: %1.</translation>
    </message>
    <message>
        <source>Missed: %1 at %2</source>
        <translation>Verpasst: %1 bei %2</translation>
    </message>
    <message>
        <source>False: %1 at %2</source>
        <translation>Fehlalarm: %1 bei %2</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated on %2. %3</source>
        <translation>%1 kann an %2 nicht evaluiert werden. %3</translation>
    </message>
    <message>
        <source>record (the default), time, patient, or shuffled-flattering.</source>
        <translation>record (Standard), time, patient oder shuffled-flattering.</translation>
    </message>
    <message>
        <source>At most N folds for a patient, 20 by default.</source>
        <translation>Höchstens N Teilungen je Patient; Standard 20.</translation>
    </message>
    <message>
        <source>Write a span with its marks as EDF+ (BDF+ for 24 bits), and list the files written.</source>
        <translation>Einen Abschnitt samt Marken als EDF+ schreiben (BDF+ bei 24 Bit) und die geschriebenen Dateien auflisten.</translation>
    </message>
    <message>
        <source>The clip&apos;s file. After each gap another file follows.</source>
        <translation>Die Datei des Ausschnitts. Nach jeder Lücke folgt eine weitere Datei.</translation>
    </message>
    <message>
        <source>Replace another recording that has the clip&apos;s name.</source>
        <translation>Eine andere Aufzeichnung ersetzen, die den Namen des Ausschnitts trägt.</translation>
    </message>
    <message>
        <source>Leave out names, codes, dates and free text.</source>
        <translation>Namen, Kennungen, Datumsangaben und Freitext weglassen.</translation>
    </message>
    <message>
        <source>No window of %1 s fits into the signal.</source>
        <translation>Kein Fenster von %1 s passt in das Signal.</translation>
    </message>
    <message>
        <source>Rows left out because over half of the window is constant: %1.</source>
        <translation>Ausgelassene Zeilen, deren Fenster zu mehr als der Hälfte konstant ist: %1.</translation>
    </message>
    <message>
        <source>Print a method&apos;s features as CSV: a row for each window and channel.</source>
        <translation>Die Merkmale einer Methode als CSV ausgeben: eine Zeile je Fenster und Kanal.</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Beginn: %1</translation>
    </message>
    <message>
        <source>Duration: %1</source>
        <translation>Dauer: %1</translation>
    </message>
    <message>
        <source>Segments: %1</source>
        <translation>Segmente: %1</translation>
    </message>
    <message>
        <source>Channels:</source>
        <translation>Kanäle:</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>Annotationen: %1</translation>
    </message>
    <message>
        <source>Describe a recording: channels, segments and annotations.</source>
        <translation>Eine Aufzeichnung beschreiben: Kanäle, Segmente und Annotationen.</translation>
    </message>
    <message>
        <source>Usage: ictoscope-cli COMMAND [OPTION]... [ARGUMENT]...</source>
        <translation>Aufruf: ictoscope-cli BEFEHL [OPTION]... [ARGUMENT]...</translation>
    </message>
    <message>
        <source>Research software, not a medical device.</source>
        <translation>Forschungssoftware, kein Medizinprodukt.</translation>
    </message>
    <message>
        <source>ictoscope-cli COMMAND --help describes a command, with an example.</source>
        <translation>ictoscope-cli BEFEHL --help beschreibt einen Befehl, mit Beispiel.</translation>
    </message>
    <message>
        <source>Usage: ictoscope-cli %1 %2</source>
        <translation>Aufruf: ictoscope-cli %1 %2</translation>
    </message>
    <message>
        <source>Example: ictoscope-cli %1 %2</source>
        <translation>Beispiel: ictoscope-cli %1 %2</translation>
    </message>
    <message>
        <source>Use at most N cores.</source>
        <translation>Höchstens N Prozessorkerne verwenden.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>Es wurde kein Befehl angegeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>„%1“ ist kein Befehl.</translation>
    </message>
    <message>
        <source>See ictoscope-cli %1 --help.</source>
        <translation>Siehe ictoscope-cli %1 --help.</translation>
    </message>
    <message>
        <source>What times such as 00:10:00 are.</source>
        <translation>Was Zeiten wie 00:10:00 bedeuten.</translation>
    </message>
    <message>
        <source>What elapsed times such as 10:30 are.</source>
        <translation>Was Laufzeiten wie 10:30 bedeuten.</translation>
    </message>
    <message>
        <source>The order of dates such as 3/4/2024.</source>
        <translation>Die Reihenfolge in Datumsangaben wie 3/4/2024.</translation>
    </message>
    <message>
        <source>The decimal mark, where numbers such as 2,700 leave it open.</source>
        <translation>Das Dezimalzeichen, wenn Zahlen wie 2,700 es offenlassen.</translation>
    </message>
    <message>
        <source>What numbers such as 2210 or 0.93055 are.</source>
        <translation>Was Zahlen wie 2210 oder 0.93055 sind.</translation>
    </message>
    <message>
        <source>On which day of a long recording the first clock time lies.</source>
        <translation>An welchem Tag einer langen Aufzeichnung die erste Uhrzeit liegt.</translation>
    </message>
    <message>
        <source>Which of several columns with a start counts.</source>
        <translation>Welche von mehreren Spalten mit einem Beginn gilt.</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet.</source>
        <translation>Das Blatt der Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Whose rows to take from a table of several patients.</source>
        <translation>Wessen Zeilen aus einer Tabelle mit mehreren Patienten übernommen werden.</translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>Options on how to read a table need the table: --from TABLE.</source>
        <translation>Optionen zum Lesen einer Tabelle benötigen die Tabelle: --from TABLE.</translation>
    </message>
    <message>
        <source>Add one of these options:</source>
        <translation>Ergänzen Sie eine dieser Optionen:</translation>
    </message>
    <message>
        <source>Take the marks from a table, a list of seizures or an annotation file.</source>
        <translation>Die Marken aus einer Tabelle, Anfallsliste oder Annotationsdatei übernehmen.</translation>
    </message>
    <message>
        <source>What each column holds, from the left: %1.</source>
        <translation>Der Inhalt jeder Spalte, von links: %1.</translation>
    </message>
    <message>
        <source>The events table of the seizures, or all marks as CSV.</source>
        <translation>Die Ereignistabelle der Anfälle oder alle Marken als CSV.</translation>
    </message>
    <message>
        <source>Print a recording&apos;s seizures, or those that a table gives for it.</source>
        <translation>Die Anfälle einer Aufzeichnung ausgeben oder die, die eine Tabelle für sie nennt.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>List the methods with their parameters; --set shows those of other parts.</source>
        <translation>Die Methoden mit ihren Parametern auflisten; --set zeigt die anderer Bausteine.</translation>
    </message>
    <message>
        <source>The bias and the threshold cannot be negative.</source>
        <translation>Bias und Schwelle dürfen nicht negativ sein.</translation>
    </message>
    <message>
        <source>%1 has no marked seizure. Mark one first.</source>
        <translation>%1 hat keinen markierten Anfall. Markieren Sie zuerst einen.</translation>
    </message>
    <message>
        <source>The rise in log energy or log ratio that is ignored; 1 unless given.</source>
        <translation>Der Anstieg der log. Energie oder des log. Verhältnisses, der ignoriert wird; Standard 1.</translation>
    </message>
    <message>
        <source>The summed rise that counts as a change; 6 unless given.</source>
        <translation>Der summierte Anstieg, der als Änderung gilt; Standard 6.</translation>
    </message>
    <message>
        <source>The method, auto by default; the command methods lists them.</source>
        <translation>Die Methode, standardmäßig auto; der Befehl methods listet sie auf.</translation>
    </message>
    <message>
        <source>Change a parameter of the method; may be repeated.</source>
        <translation>Einen Parameter der Methode ändern; mehrfach möglich.</translation>
    </message>
    <message>
        <source>From 0 to 1, 0.5 by default; higher detects more.</source>
        <translation>Von 0 bis 1, Standard 0.5; höhere Werte erkennen mehr.</translation>
    </message>
    <message>
        <source>--sensitivity takes a number from 0 to 1.</source>
        <translation>--sensitivity erwartet eine Zahl von 0 bis 1.</translation>
    </message>
    <message>
        <source>--set takes KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set erwartet KEY=VALUE, nicht „%1“.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The report is drawn by the program ictoscope, which is not beside ictoscope-cli. Build or install it.</source>
        <translation>Den Bericht zeichnet das Programm ictoscope, das nicht neben ictoscope-cli liegt. Kompilieren oder installieren Sie es.</translation>
    </message>
    <message>
        <source>The report could not be drawn: %1. Try it from the window.</source>
        <translation>Der Bericht konnte nicht gezeichnet werden: %1. Versuchen Sie es im Programmfenster.</translation>
    </message>
    <message>
        <source>Write a study&apos;s report: recordings, seizures, the EEG at each onset, and the model.</source>
        <translation>Den Bericht einer Studie schreiben: Aufzeichnungen, Anfälle, das EEG zu jedem Beginn und das Modell.</translation>
    </message>
    <message>
        <source>The report&apos;s file.</source>
        <translation>Die Datei des Berichts.</translation>
    </message>
    <message>
        <source>Scan with this model instead of the study&apos;s own.</source>
        <translation>Mit diesem Modell statt dem der Studie durchsuchen.</translation>
    </message>
    <message>
        <source>Leave out names, file names, dates and notes.</source>
        <translation>Namen, Dateinamen, Datumsangaben und Notizen weglassen.</translation>
    </message>
    <message>
        <source>Draw EEG pages for confirmed seizures only.</source>
        <translation>EEG-Seiten nur für bestätigte Anfälle zeichnen.</translation>
    </message>
    <message>
        <source>%1 has no channel %2. Channels count from 0; the command info lists them.</source>
        <translation>%1 hat keinen Kanal %2. Kanäle zählen ab 0; der Befehl info listet sie auf.</translation>
    </message>
    <message>
        <source>Print one channel&apos;s values, one a line; voltages in microvolts.</source>
        <translation>Die Werte eines Kanals ausgeben, einen je Zeile; Spannungen in Mikrovolt.</translation>
    </message>
    <message>
        <source>The channel, counted from 0.</source>
        <translation>Der Kanal, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>%1 (unknown)</source>
        <translation>%1 (unbekannt)</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Bewertet</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>False a day</source>
        <translation>Fehlalarme/Tag</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Recordings: %1. Patients: %2. Time: %3. In brackets: 95% intervals.</source>
        <translation>Aufzeichnungen: %1. Patienten: %2. Zeit: %3. In Klammern: 95%-Intervalle.</translation>
    </message>
    <message>
        <source>Score an events table against another by SzCORE&apos;s rules, or two folders of them.</source>
        <translation>Eine Ereignistabelle nach den SzCORE-Regeln gegen eine andere bewerten, oder zwei Ordner mit Tabellen.</translation>
    </message>
    <message>
        <source>No model can be trained on %1. %2</source>
        <translation>Mit %1 kann kein Modell trainiert werden. %2</translation>
    </message>
    <message>
        <source>Trained %1. Seizures: %2. Background: %3.</source>
        <translation>%1 trainiert. Anfälle: %2. Hintergrund: %3.</translation>
    </message>
    <message>
        <source>Train a model on marked recordings; unmarked time is background.</source>
        <translation>Ein Modell mit markierten Aufzeichnungen trainieren; unmarkierte Zeit ist Hintergrund.</translation>
    </message>
    <message>
        <source>Write the model to MODEL.</source>
        <translation>Das Modell nach MODEL schreiben.</translation>
    </message>
    <message>
        <source>Ictoscope model (*.json)</source>
        <translation>Ictoscope-Modell (*.json)</translation>
    </message>
    <message>
        <source>Use a Model File…</source>
        <translation>Modelldatei verwenden…</translation>
    </message>
    <message>
        <source>Use a Model File</source>
        <translation>Modelldatei verwenden</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save Model As…</source>
        <translation>Modell speichern unter…</translation>
    </message>
    <message>
        <source>Save Model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>Delete Model…</source>
        <translation>Modell löschen…</translation>
    </message>
    <message>
        <source>Delete the model %1 and its detections? Marks and verdicts stay.</source>
        <translation>Das Modell %1 und seine Detektionen löschen? Marken und Urteile bleiben erhalten.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>&amp;Detection</source>
        <translation>D&amp;etektion</translation>
    </message>
    <message>
        <source>Find Seizures</source>
        <translation>Anfälle suchen</translation>
    </message>
    <message>
        <source>List the stretches that look most like seizures. Needs no marks and no model (F5)</source>
        <translation>Die anfallsverdächtigsten Abschnitte auflisten. Benötigt weder Marken noch Modell (F5)</translation>
    </message>
    <message>
        <source>Clear Candidates</source>
        <translation>Kandidaten verwerfen</translation>
    </message>
    <message>
        <source>Train…</source>
        <translation>Trainieren…</translation>
    </message>
    <message>
        <source>Train a detector on this patient&apos;s marked seizures (Ctrl+T)</source>
        <translation>Einen Detektor mit den markierten Anfällen dieses Patienten trainieren (Strg+T)</translation>
    </message>
    <message>
        <source>Next Unreviewed</source>
        <translation>Nächstes Ungeprüftes</translation>
    </message>
    <message>
        <source>Follow Live Recording</source>
        <translation>Laufende Aufzeichnung verfolgen</translation>
    </message>
    <message>
        <source>Cancel Running Work</source>
        <translation>Laufenden Vorgang abbrechen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Anal&amp;ysen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open Recordings or a Study</source>
        <translation>Aufzeichnungen oder Studie öffnen</translation>
    </message>
    <message>
        <source>Open Patient&apos;s &amp;Folder…</source>
        <translation>&amp;Patientenordner öffnen…</translation>
    </message>
    <message>
        <source>Open a Patient&apos;s Folder</source>
        <translation>Patientenordner öffnen</translation>
    </message>
    <message>
        <source>Open Synthetic &amp;Demo Patient</source>
        <translation>Synthetischen &amp;Demopatienten öffnen</translation>
    </message>
    <message>
        <source>Open Synthetic ECoG Recording</source>
        <translation>Synthetische ECoG-Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Export &amp;Page…</source>
        <translation>&amp;Seite exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close Study</source>
        <translation>Studie s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Page Automatically</source>
        <translation>Automatisch blättern</translation>
    </message>
    <message>
        <source>Paging Speed</source>
        <translation>Blättertempo</translation>
    </message>
    <message>
        <source>Pages a Second: %1</source>
        <translation>Seiten pro Sekunde: %1</translation>
    </message>
    <message>
        <source>Real Time</source>
        <translation>Echtzeit</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Next Page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Previous Page</source>
        <translation>Vorherige Seite</translation>
    </message>
    <message>
        <source>One Second Forward</source>
        <translation>Eine Sekunde vor</translation>
    </message>
    <message>
        <source>One Second Back</source>
        <translation>Eine Sekunde zurück</translation>
    </message>
    <message>
        <source>Start of the Study</source>
        <translation>Anfang der Studie</translation>
    </message>
    <message>
        <source>End of the Study</source>
        <translation>Ende der Studie</translation>
    </message>
    <message>
        <source>Next Recording</source>
        <translation>Nächste Aufzeichnung</translation>
    </message>
    <message>
        <source>Previous Recording</source>
        <translation>Vorherige Aufzeichnung</translation>
    </message>
    <message>
        <source>Go to Time…</source>
        <translation>Gehe zu Zeitpunkt…</translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation>Nächstes Ereignis</translation>
    </message>
    <message>
        <source>Previous Event</source>
        <translation>Vorheriges Ereignis</translation>
    </message>
    <message>
        <source>Next Channels</source>
        <translation>Nächste Kanäle</translation>
    </message>
    <message>
        <source>Previous Channels</source>
        <translation>Vorherige Kanäle</translation>
    </message>
    <message>
        <source>Cursor Right</source>
        <translation>Cursor nach rechts</translation>
    </message>
    <message>
        <source>Cursor Left</source>
        <translation>Cursor nach links</translation>
    </message>
    <message>
        <source>Select to the Right</source>
        <translation>Nach rechts auswählen</translation>
    </message>
    <message>
        <source>Select to the Left</source>
        <translation>Nach links auswählen</translation>
    </message>
    <message>
        <source>Keys and Mouse</source>
        <translation>Tastatur und Maus</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Scroll in time</source>
        <translation>In der Zeit blättern</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom in time</source>
        <translation>Zeitachse zoomen</translation>
    </message>
    <message>
        <source>Ctrl+Wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Shift+Wheel</source>
        <translation>Umschalt+Mausrad</translation>
    </message>
    <message>
        <source>Choose a channel</source>
        <translation>Kanal wählen</translation>
    </message>
    <message>
        <source>Click its name</source>
        <translation>Namen anklicken</translation>
    </message>
    <message>
        <source>Move the edge of a mark or detection</source>
        <translation>Rand einer Marke oder Detektion verschieben</translation>
    </message>
    <message>
        <source>Drag it</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Edit a mark</source>
        <translation>Marke bearbeiten</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>Doppelklicken</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Ictoscope</source>
        <translation>Über Ictoscope</translation>
    </message>
    <message>
        <source>Research software, not a medical device. Nothing leaves this computer.</source>
        <translation>Forschungssoftware, kein Medizinprodukt. Keine Daten verlassen diesen Computer.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später.</translation>
    </message>
    <message>
        <source>The German translation is machine-translated.</source>
        <translation>Die deutsche Übersetzung wurde maschinell erstellt.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop this work (Ctrl+.)</source>
        <translation>Diesen Vorgang abbrechen (Strg+.)</translation>
    </message>
    <message>
        <source>%1, about %2 left</source>
        <translation>%1, noch etwa %2</translation>
    </message>
    <message>
        <source>Read EEG and ECoG, mark seizures, and train a detector for one patient.</source>
        <translation>EEG und ECoG befunden, Anfälle markieren und einen Detektor für einen Patienten trainieren.</translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation>Den synthetischen Demopatienten öffnen.</translation>
    </message>
    <message>
        <source>Recordings, a patient&apos;s folder, or a study.</source>
        <translation>Aufzeichnungen, ein Patientenordner oder eine Studie.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Some edits have not been saved.</source>
        <translation>Einige Änderungen wurden nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard the Edits</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation>Synthetischer Demopatient</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Drag to select a stretch for the panels or to mark it (V)</source>
        <translation>Ziehen, um einen Abschnitt für die Analysen oder zum Markieren auszuwählen (V)</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Markieren</translation>
    </message>
    <message>
        <source>Drag to mark, on the channels whose names you have clicked or on all (M)</source>
        <translation>Ziehen, um zu markieren, auf den angeklickten Kanälen oder auf allen (M)</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Drag along a trace for duration, amplitude and frequency (X)</source>
        <translation>Entlang einer Kurve ziehen für Dauer, Amplitude und Frequenz (X)</translation>
    </message>
    <message>
        <source>Type of New Marks</source>
        <translation>Typ neuer Marken</translation>
    </message>
    <message>
        <source>New Type…</source>
        <translation>Neuer Typ…</translation>
    </message>
    <message>
        <source>New Type</source>
        <translation>Neuer Typ</translation>
    </message>
    <message>
        <source>Name of the type:</source>
        <translation>Name des Typs:</translation>
    </message>
    <message>
        <source>Mark Selection or Cursor As</source>
        <translation>Auswahl oder Cursor markieren als</translation>
    </message>
    <message>
        <source>The Type of New Marks</source>
        <translation>Typ neuer Marken</translation>
    </message>
    <message>
        <source>M&amp;arks</source>
        <translation>M&amp;arken</translation>
    </message>
    <message>
        <source>Seizure Starts at Cursor</source>
        <translation>Anfall beginnt am Cursor</translation>
    </message>
    <message>
        <source>Seizure Ends at Cursor</source>
        <translation>Anfall endet am Cursor</translation>
    </message>
    <message>
        <source>Edit Mark…</source>
        <translation>Marke bearbeiten…</translation>
    </message>
    <message>
        <source>Measure Selection</source>
        <translation>Auswahl messen</translation>
    </message>
    <message>
        <source>Select Nothing</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Author of New Marks…</source>
        <translation>Autor neuer Marken…</translation>
    </message>
    <message>
        <source>Your name, as it is stored with new marks:</source>
        <translation>Ihr Name, wie er mit neuen Marken gespeichert wird:</translation>
    </message>
    <message>
        <source>This recording lacks the channels for that montage, and is shown as recorded.</source>
        <translation>Dieser Aufzeichnung fehlen die Kanäle für diese Montage; sie wird wie abgeleitet angezeigt.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Tick the reference. Several are averaged.</source>
        <translation>Haken Sie die Referenz an. Mehrere werden gemittelt.</translation>
    </message>
    <message>
        <source>&amp;Montage</source>
        <translation>&amp;Montage</translation>
    </message>
    <message>
        <source>Chosen reference…</source>
        <translation>Gewählte Referenz…</translation>
    </message>
    <message>
        <source>Edit Own Montage…</source>
        <translation>Eigene Montage bearbeiten…</translation>
    </message>
    <message>
        <source>Bad Channels…</source>
        <translation>Gestörte Kanäle…</translation>
    </message>
    <message>
        <source>Choose Channels for Marks and Panels…</source>
        <translation>Kanäle für Marken und Analysen wählen…</translation>
    </message>
    <message>
        <source>New marks and the panels take these channels. With none ticked, all are used.</source>
        <translation>Neue Marken und die Analysen verwenden diese Kanäle. Ohne Häkchen werden alle verwendet.</translation>
    </message>
    <message>
        <source>Search Channels</source>
        <translation>Kanäle suchen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Edits are not saved yet; they are kept and tried again.</source>
        <translation>Änderungen sind noch nicht gespeichert; sie bleiben erhalten, und es wird erneut versucht.</translation>
    </message>
    <message>
        <source>Show All (%1)</source>
        <translation>Alle zeigen (%1)</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Analysen</translation>
    </message>
    <message>
        <source>Model plots</source>
        <translation>Modellgrafiken</translation>
    </message>
    <message>
        <source>Each band&apos;s energy over time, or one band on all channels</source>
        <translation>Die Energie jedes Bands im Verlauf oder ein Band auf allen Kanälen</translation>
    </message>
    <message>
        <source>Power over frequency and time, left and right</source>
        <translation>Leistung über Frequenz und Zeit, links und rechts</translation>
    </message>
    <message>
        <source>Amplitude-integrated EEG: hours at a glance</source>
        <translation>Amplitudenintegriertes EEG: Stunden auf einen Blick</translation>
    </message>
    <message>
        <source>The power spectrum of the selection or the page</source>
        <translation>Das Leistungsspektrum der Auswahl oder der Seite</translation>
    </message>
    <message>
        <source>One trace split into its wavelet bands</source>
        <translation>Eine Kurve, zerlegt in ihre Wavelet-Bänder</translation>
    </message>
    <message>
        <source>Where a seizure starts and how it spreads</source>
        <translation>Wo ein Anfall beginnt und wie er sich ausbreitet</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>Scree</translation>
    </message>
    <message>
        <source>Principal components of the model or the selection</source>
        <translation>Hauptkomponenten des Modells oder der Auswahl</translation>
    </message>
    <message>
        <source>Ictal channels</source>
        <translation>Iktale Kanäle</translation>
    </message>
    <message>
        <source>Which channels the model calls ictal</source>
        <translation>Welche Kanäle das Modell als iktal einstuft</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Evaluation</translation>
    </message>
    <message>
        <source>Confusion and ROC</source>
        <translation>Konfusion und ROC</translation>
    </message>
    <message>
        <source>The model&apos;s cross-validated windows</source>
        <translation>Die kreuzvalidierten Fenster des Modells</translation>
    </message>
    <message>
        <source>ANOVA map</source>
        <translation>ANOVA-Karte</translation>
    </message>
    <message>
        <source>Which features set seizures apart</source>
        <translation>Welche Merkmale Anfälle abgrenzen</translation>
    </message>
    <message>
        <source>The search for C and gamma</source>
        <translation>Die Suche nach C und Gamma</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Loss, gradient and errors of the network</source>
        <translation>Verlust, Gradient und Fehler des Netzes</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Minutes of warning, against chance</source>
        <translation>Vorwarnzeit in Minuten, gegenüber Zufall</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Recently opened</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Open a patient&apos;s folder</source>
        <translation>Patientenordner öffnen</translation>
    </message>
    <message>
        <source>All its recordings on one timeline.</source>
        <translation>Alle Aufzeichnungen auf einer Zeitachse.</translation>
    </message>
    <message>
        <source>Try the synthetic demo patient</source>
        <translation>Synthetischen Demopatienten ausprobieren</translation>
    </message>
    <message>
        <source>Generated scalp EEG. Seizures are marked in three recordings; press Train to find the others.</source>
        <translation>Künstliches Oberflächen-EEG. In drei Aufzeichnungen sind Anfälle markiert; „Trainieren“ findet die übrigen.</translation>
    </message>
    <message>
        <source>Try the synthetic ECoG recording</source>
        <translation>Synthetisches ECoG ausprobieren</translation>
    </message>
    <message>
        <source>72 generated channels at 1 kHz, with a focal onset.</source>
        <translation>72 künstliche Kanäle mit 1 kHz und fokalem Beginn.</translation>
    </message>
    <message>
        <source>High-pass filter, for display only</source>
        <translation>Hochpassfilter, nur für die Anzeige</translation>
    </message>
    <message>
        <source>HP %1 Hz</source>
        <translation>HP %1 Hz</translation>
    </message>
    <message>
        <source>HP off</source>
        <translation>HP aus</translation>
    </message>
    <message>
        <source>Low-pass filter, for display only</source>
        <translation>Tiefpassfilter, nur für die Anzeige</translation>
    </message>
    <message>
        <source>LP %1 Hz</source>
        <translation>TP %1 Hz</translation>
    </message>
    <message>
        <source>LP off</source>
        <translation>TP aus</translation>
    </message>
    <message>
        <source>Mains notch filter, for display only</source>
        <translation>Netzfilter (Notch), nur für die Anzeige</translation>
    </message>
    <message>
        <source>Notch %1</source>
        <translation>Notch %1</translation>
    </message>
    <message>
        <source>No notch</source>
        <translation>Notch aus</translation>
    </message>
    <message>
        <source>Sensitivity (Up and Down)</source>
        <translation>Empfindlichkeit (Pfeil auf und ab)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Length of a page, or paper speed (Ctrl with + and −)</source>
        <translation>Seitenlänge oder Papiervorschub (Strg mit + und −)</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>Bipolar, as recorded</source>
        <translation>Bipolar abgeleitet</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>● Live</source>
        <translation>● Live</translation>
    </message>
    <message>
        <source>Stop following the recording</source>
        <translation>Aufzeichnung nicht mehr verfolgen</translation>
    </message>
    <message>
        <source>Recording to Attach the Annotations To</source>
        <translation>Aufzeichnung für die Annotationen</translation>
    </message>
    <message>
        <source>%1 holds annotations and no signal. File &gt; Attach Annotations adds them to a recording.</source>
        <translation>%1 enthält Annotationen, aber kein Signal. Datei &gt; Annotationen anhängen fügt sie einer Aufzeichnung hinzu.</translation>
    </message>
    <message>
        <source>&amp;Import Marks…</source>
        <translation>Marken &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Attach Annotations…</source>
        <translation>&amp;Annotationen anhängen…</translation>
    </message>
    <message>
        <source>Export &amp;Marks…</source>
        <translation>&amp;Marken exportieren…</translation>
    </message>
    <message>
        <source>&amp;Export Clip…</source>
        <translation>Ausschnitt &amp;exportieren…</translation>
    </message>
    <message>
        <source>Repor&amp;t…</source>
        <translation>Berich&amp;t…</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The language changes the next time Ictoscope starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Ictoscope.</translation>
    </message>
    <message>
        <source>Reset the layout, the theme and the display settings? Marks, studies, models and your own montages stay.</source>
        <translation>Layout, Design und Anzeigeeinstellungen zurücksetzen? Marken, Studien, Modelle und Ihre eigenen Montagen bleiben erhalten.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>Larger Traces</source>
        <translation>Kurven vergrößern</translation>
    </message>
    <message>
        <source>Smaller Traces</source>
        <translation>Kurven verkleinern</translation>
    </message>
    <message>
        <source>Fit Traces to This Page</source>
        <translation>Kurven an diese Seite anpassen</translation>
    </message>
    <message>
        <source>Negative Up</source>
        <translation>Negativ nach oben</translation>
    </message>
    <message>
        <source>Shorter Page</source>
        <translation>Kürzere Seite</translation>
    </message>
    <message>
        <source>Longer Page</source>
        <translation>Längere Seite</translation>
    </message>
    <message>
        <source>Ten-Second Page</source>
        <translation>10-Sekunden-Seite</translation>
    </message>
    <message>
        <source>Whole Study</source>
        <translation>Ganze Studie</translation>
    </message>
    <message>
        <source>Calibrate Screen…</source>
        <translation>Bildschirm kalibrieren…</translation>
    </message>
    <message>
        <source>Dark Theme</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Reset Layout and Settings…</source>
        <translation>Layout und Einstellungen zurücksetzen…</translation>
    </message>
    <message>
        <source>--out names %1. Inputs, recordings, marks and studies are never overwritten. Give the result a name of its own.</source>
        <translation>--out nennt %1. Eingaben, Aufzeichnungen, Marken und Studien werden nie überschrieben. Geben Sie dem Ergebnis einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Most channels change at once: a generalised onset, or muscle or movement. Check the traces.</source>
        <translation>Die meisten Kanäle ändern sich zugleich: generalisierter Beginn, Muskel oder Bewegung. Prüfen Sie die Kurven.</translation>
    </message>
    <message>
        <source>median warning %L1 min</source>
        <translation>mediane Vorwarnzeit %L1 min</translation>
    </message>
    <message>
        <source>median delay %L1 s</source>
        <translation>mediane Latenz %L1 s</translation>
    </message>
    <message>
        <source>p = %L1 against chance</source>
        <translation>p = %L1 gegenüber Zufall</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not used. If it holds lengths, give it the role Duration.</source>
        <translation>Die Spalte „%1“ wird nicht verwendet. Enthält sie Dauern, geben Sie ihr die Rolle „Dauer“.</translation>
    </message>
    <message>
        <source>Select several with Shift or Ctrl to tick them at once</source>
        <translation>Mit Umschalt oder Strg mehrere auswählen und zugleich anhaken</translation>
    </message>
    <message>
        <source>none</source>
        <comment>a parameter&apos;s value</comment>
        <translation>ohne</translation>
    </message>
    <message>
        <source>yes</source>
        <comment>a parameter&apos;s value</comment>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <comment>a parameter&apos;s value</comment>
        <translation>nein</translation>
    </message>
    <message>
        <source>low</source>
        <comment>a parameter&apos;s value</comment>
        <translation>niedrig</translation>
    </message>
    <message>
        <source>high</source>
        <comment>a parameter&apos;s value</comment>
        <translation>hoch</translation>
    </message>
    <message>
        <source>low-pass</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>band-pass</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Bandpass</translation>
    </message>
    <message>
        <source>clinical</source>
        <comment>a parameter&apos;s value</comment>
        <translation>klinisch</translation>
    </message>
    <message>
        <source>folds</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Teilungen</translation>
    </message>
    <message>
        <source>patient</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Patient</translation>
    </message>
    <message>
        <source>weights</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>rows</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>window</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>recorded</source>
        <comment>a parameter&apos;s value</comment>
        <translation>wie abgeleitet</translation>
    </message>
    <message>
        <source>average</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>neighbours</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>per-channel</source>
        <comment>a parameter&apos;s value</comment>
        <translation>je Kanal</translation>
    </message>
    <message>
        <source>one-vector</source>
        <comment>a parameter&apos;s value</comment>
        <translation>ein Vektor</translation>
    </message>
    <message>
        <source>averaged</source>
        <comment>a parameter&apos;s value</comment>
        <translation>gemittelt</translation>
    </message>
    <message>
        <source>seizure</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Anfall</translation>
    </message>
    <message>
        <source>preictal</source>
        <comment>a parameter&apos;s value</comment>
        <translation>präiktal</translation>
    </message>
    <message>
        <source>onset</source>
        <comment>a parameter&apos;s value</comment>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Pick channels from a list (Alt+Down)</source>
        <translation>Kanäle aus einer Liste wählen (Alt+Herunter)</translation>
    </message>
    <message>
        <source>With none ticked, the mark is on all channels.</source>
        <translation>Ohne Häkchen gilt die Marke für alle Kanäle.</translation>
    </message>
    <message>
        <source>Sort By</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>Length</source>
        <comment>of a vector</comment>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Doubtful: %1 of %2. Look at each by itself to see why.</source>
        <translation>Fraglich: %1 von %2. Die Einzelansicht nennt den Grund.</translation>
    </message>
    <message>
        <source>%1 is no longer there. Double-click it in the Study list to relink it.</source>
        <translation>%1 ist nicht mehr vorhanden. Ein Doppelklick in der Liste „Studie“ verknüpft die Aufzeichnung neu.</translation>
    </message>
    <message>
        <source>Open recordings or a study (Ctrl+O)</source>
        <translation>Aufzeichnungen oder eine Studie öffnen (Strg+O)</translation>
    </message>
    <message>
        <source>%1: Tab goes through the controls, Escape back to the traces.</source>
        <translation>%1: Tab führt durch die Bedienelemente, Esc zurück zu den Kurven.</translation>
    </message>
    <message>
        <source>Read every notice in full</source>
        <translation>Alle Hinweise vollständig lesen</translation>
    </message>
    <message>
        <source>Clear the notices</source>
        <translation>Hinweise entfernen</translation>
    </message>
    <message>
        <source>Write a PDF of the seizures and the model&apos;s scores (Ctrl+P)</source>
        <translation>Ein PDF mit den Anfällen und den Kennwerten des Modells schreiben (Strg+P)</translation>
    </message>
    <message>
        <source>Reset</source>
        <comment>the settings</comment>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Next Part of the Window</source>
        <translation>Nächster Fensterbereich</translation>
    </message>
    <message>
        <source>Previous Part of the Window</source>
        <translation>Vorheriger Fensterbereich</translation>
    </message>
    <message>
        <source>its folder cannot be made</source>
        <translation>der Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>%1 holds more than %2 marks or %3 values. Check that it is the right file, or split it.</source>
        <translation>%1 enthält mehr als %2 Marken oder %3 Werte. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The first change comes %1 s after the onset, so it may be spread.</source>
        <translation>Die erste Änderung kommt %1 s nach dem Beginn und kann Ausbreitung sein.</translation>
    </message>
    <message>
        <source>%1 has no whole window of %2 s in that span. Choose a longer span within the signal, which ends at %3 s.</source>
        <translation>%1 hat in diesem Abschnitt kein ganzes Fenster von %2 s. Wählen Sie einen längeren Abschnitt im Signal, das bei %3 s endet.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so any recordings in it are left out. Check its permissions.</source>
        <translation>%1 kann nicht gelesen werden; Aufzeichnungen darin fehlen. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>%1 is left out, because its path is not in UTF-8. Rename it.</source>
        <translation>%1 wird ausgelassen, weil der Pfad nicht in UTF-8 kodiert ist. Benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>%1 belongs to no recording. If its recording has been renamed, rename it too.</source>
        <translation>%1 gehört zu keiner Aufzeichnung. Wurde die Aufzeichnung umbenannt, benennen Sie auch diese Datei um.</translation>
    </message>
    <message>
        <source>Not scanned to its end.</source>
        <translation>Nicht bis zum Ende durchsucht.</translation>
    </message>
    <message>
        <source>The seizure reaches only to where the signal breaks off.</source>
        <translation>Der Anfall reicht nur bis dorthin, wo das Signal abbricht.</translation>
    </message>
    <message>
        <source>Before, %1: %2. Now, %3: %4. Each was scored on held-back data, with the marks as they were then.</source>
        <translation>Vorher, %1: %2. Jetzt, %3: %4. Jeweils an zurückgehaltenen Daten gemessen, mit den damaligen Marken.</translation>
    </message>
    <message>
        <source>The export was not finished.</source>
        <translation>Der Export wurde nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>These recordings were worked on in a read-only folder elsewhere. That work has been taken over.</source>
        <translation>Diese Aufzeichnungen wurden an anderer Stelle in einem schreibgeschützten Ordner bearbeitet. Diese Arbeit wurde übernommen.</translation>
    </message>
    <message>
        <source>Cancelled: %1</source>
        <translation>Abgebrochen: %1</translation>
    </message>
    <message>
        <source>%1 cannot be written, because another program holds it. If none does, delete %2.</source>
        <translation>%1 kann nicht geschrieben werden, weil ein anderes Programm die Datei belegt. Falls keines das tut, löschen Sie %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full or the folder is read-only. Free some disk space, or check the folder&apos;s permissions.</source>
        <translation>%1 kann nicht geschrieben werden: Der Datenträger ist voll oder der Ordner schreibgeschützt. Schaffen Sie Platz oder prüfen Sie die Rechte des Ordners.</translation>
    </message>
    <message>
        <source>%1 is a link that leads nowhere. If it belongs to a DataLad data set, fetch it with datalad get.</source>
        <translation>%1 ist eine Verknüpfung ohne Ziel. Gehört sie zu einem DataLad-Datensatz, holen Sie die Datei mit datalad get.</translation>
    </message>
    <message>
        <source>The same holds for %1 more, such as %2.</source>
        <translation>Dasselbe gilt für %1 weitere, etwa %2.</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Schutz</translation>
    </message>
    <message>
        <source>Raises no event for what looks like other people&apos;s ordinary EEG, or like nothing that was taught.</source>
        <translation>Meldet nichts, was wie das gewöhnliche EEG anderer Menschen aussieht oder nichts Gelerntem gleicht.</translation>
    </message>
    <message>
        <source>Guard&apos;s margin</source>
        <translation>Abstand des Schutzes</translation>
    </message>
    <message>
        <source>How clearly the guard must agree before an event is raised.</source>
        <translation>Wie deutlich der Schutz zustimmen muss, bevor ein Ereignis gemeldet wird.</translation>
    </message>
    <message>
        <source>%1 is not a model of the method general for all channels. Train one with --method general, or leave the option out to use the built-in detector.</source>
        <translation>%1 ist kein Modell der Methode general für alle Kanäle. Trainieren Sie eines mit --method general, oder lassen Sie die Option weg, um den eingebauten Detektor zu verwenden.</translation>
    </message>
    <message>
        <source>%1 looks like an intracranial recording, and this detector was made for scalp EEG only. Search it with Find Seizures (the command candidates), or mark a seizure and train a model.</source>
        <translation>%1 sieht nach einer intrakraniellen Aufzeichnung aus, und dieser Detektor ist nur für Oberflächen-EEG gemacht. Verwenden Sie „Anfälle suchen“ (den Befehl candidates), oder markieren Sie einen Anfall und trainieren Sie ein Modell.</translation>
    </message>
    <message>
        <source>The names of its channels do not say where the electrodes lie. This detector was made for scalp EEG only, and takes ordinary intracranial EEG for seizures.</source>
        <translation>Die Kanalnamen sagen nicht, wo die Elektroden liegen. Dieser Detektor ist nur für Oberflächen-EEG gemacht und hält gewöhnliches intrakranielles EEG für Anfälle.</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>The mean of the highest channels loses this much.</source>
        <translation>So viel wird vom Mittel der höchsten Kanäle abgezogen.</translation>
    </message>
    <message>
        <source>Margin for too few channels</source>
        <translation>Abstand bei zu wenigen Kanälen</translation>
    </message>
    <message>
        <source>With fewer usable channels than are averaged, it loses this much more.</source>
        <translation>Gibt es weniger brauchbare Kanäle, als gemittelt werden, wird so viel mehr abgezogen.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Learns seizures and ordinary EEG from many people, as the built-in detector did.</source>
        <translation>Lernt Anfälle und gewöhnliches EEG von vielen Menschen, wie der eingebaute Detektor.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Each fit after the first dwells on the last one&apos;s mistakes, and on the channels in which it saw each seizure best.</source>
        <translation>Jede weitere Anpassung betont die Fehler der vorigen und die Kanäle, in denen diese jeden Anfall am besten sah.</translation>
    </message>
    <message>
        <source>Spread of gain</source>
        <translation>Streuung der Verstärkung</translation>
    </message>
    <message>
        <source>Each row is taught at a random gain, whose logarithm has this standard deviation.</source>
        <translation>Jede Zeile wird mit zufälliger Verstärkung gelernt, deren Logarithmus diese Standardabweichung hat.</translation>
    </message>
    <message>
        <source>Kinds of ordinary EEG</source>
        <translation>Arten gewöhnlichen EEGs</translation>
    </message>
    <message>
        <source>The model keeps up to this many averages of background, for auto to start from.</source>
        <translation>Das Modell behält bis zu so viele Mittelwerte des Hintergrunds, von denen auto ausgeht.</translation>
    </message>
    <message>
        <source>The training general learns seizures from whole, resampled rows of the features general, channel by channel. Undo the changes to those settings, or set training to sample.</source>
        <translation>Das Training general lernt Anfälle kanalweise aus ganzen, neu abgetasteten Zeilen der Merkmale general. Nehmen Sie die Änderungen dieser Einstellungen zurück, oder setzen Sie training auf sample.</translation>
    </message>
    <message>
        <source>Summarising the background</source>
        <translation>Hintergrund wird zusammengefasst</translation>
    </message>
    <message>
        <source>Too few electrodes are usable on both sides to compare them.</source>
        <translation>Auf beiden Seiten sind zu wenige Elektroden brauchbar, um sie zu vergleichen.</translation>
    </message>
    <message>
        <source>The rhythm is too faint to name a side.</source>
        <translation>Der Rhythmus ist zu schwach, um eine Seite zu nennen.</translation>
    </message>
    <message>
        <source>The two sides differ too little to name one.</source>
        <translation>Die Seiten unterscheiden sich zu wenig, um eine zu nennen.</translation>
    </message>
    <message>
        <source>The side on which it is larger does not stand out more from its background.</source>
        <translation>Die Seite, auf der er größer ist, hebt sich nicht stärker von ihrem Hintergrund ab.</translation>
    </message>
    <message>
        <source>The rhythm soon becomes larger on the other side.</source>
        <translation>Der Rhythmus wird bald auf der anderen Seite größer.</translation>
    </message>
    <message>
        <source>There is no signal of scalp electrodes with 10-20 names in this seizure.</source>
        <translation>In diesem Anfall gibt es kein Signal von Oberflächenelektroden mit 10-20-Namen.</translation>
    </message>
    <message>
        <source>No sustained rhythm stands out in the first %1 s.</source>
        <translation>In den ersten %1 s fällt kein anhaltender Rhythmus auf.</translation>
    </message>
    <message>
        <source>A rhythm that comes so late may be spread.</source>
        <translation>Ein so später Rhythmus kann Ausbreitung sein.</translation>
    </message>
    <message>
        <source>The study has no background to compare with, so a normal rhythm may have been taken for the seizure&apos;s.</source>
        <translation>Die Studie hat keinen Hintergrund zum Vergleich. Ein normaler Rhythmus kann daher für den des Anfalls gehalten worden sein.</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>both sides</source>
        <translation>beidseits</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>unklar</translation>
    </message>
    <message>
        <source>frontal</source>
        <translation>frontal</translation>
    </message>
    <message>
        <source>temporal</source>
        <translation>temporal</translation>
    </message>
    <message>
        <source>central</source>
        <translation>zentral</translation>
    </message>
    <message>
        <source>parietal</source>
        <translation>parietal</translation>
    </message>
    <message>
        <source>occipital</source>
        <translation>okzipital</translation>
    </message>
    <message>
        <source>region unclear</source>
        <translation>Region unklar</translation>
    </message>
    <message>
        <source>The first sustained rhythm, of %1 Hz, begins %2 s after the marked onset.</source>
        <translation>Der erste anhaltende Rhythmus von %1 Hz setzt %2 s nach dem markierten Beginn ein.</translation>
    </message>
    <message>
        <source>A sustained rhythm of %1 Hz begins with the marked onset.</source>
        <translation>Ein anhaltender Rhythmus von %1 Hz setzt mit dem markierten Beginn ein.</translation>
    </message>
    <message>
        <source>It is largest in %1.</source>
        <translation>Er ist in %1 am größten.</translation>
    </message>
    <message>
        <source>It is %1 times as large on the right as on the left.</source>
        <translation>Er ist rechts %1-mal so groß wie links.</translation>
    </message>
    <message>
        <source>It is %1 times as large on the left as on the right.</source>
        <translation>Er ist links %1-mal so groß wie rechts.</translation>
    </message>
    <message>
        <source>Computed side of onset: left in %1, right in %2, both sides in %3 and unclear in %4 of the seizures.</source>
        <translation>Berechnete Seite des Beginns: links bei %1, rechts bei %2, beidseits bei %3 und unklar bei %4 der Anfälle.</translation>
    </message>
    <message>
        <source>No channel changes enough to count as recruited. They are listed by the rise of their fast activity.</source>
        <translation>Kein Kanal ändert sich genug, um als erfasst zu gelten. Die Kanäle sind nach dem Anstieg ihrer schnellen Aktivität geordnet.</translation>
    </message>
    <message>
        <source>These channels differ from the baseline as soon as the signal starts, so their order is unknown.</source>
        <translation>Diese Kanäle weichen schon zu Beginn des Signals vom Vergleichsabschnitt ab. Ihre Reihenfolge ist daher unbekannt.</translation>
    </message>
    <message>
        <source>%1 has no EEG signal to analyse in this seizure. It takes a channel that is sampled at %2 Hz or more and is not marked as bad, and a mark that lies on recorded time.</source>
        <translation>%1 hat in diesem Anfall kein auswertbares EEG. Nötig sind ein nicht gestörter Kanal mit mindestens %2 Hz und eine Marke in aufgezeichneter Zeit.</translation>
    </message>
    <message>
        <source>There are less than 3 s of signal before the onset to compare with, so the order of the channels is not to be trusted.</source>
        <translation>Vor dem Beginn liegen weniger als 3 s Signal zum Vergleich. Der Reihenfolge der Kanäle ist daher nicht zu trauen.</translation>
    </message>
    <message>
        <source>The chosen baseline has no usable signal of these channels, so the time before the onset is used.</source>
        <translation>Der gewählte Vergleichsabschnitt hat kein brauchbares Signal dieser Kanäle. Daher wird die Zeit vor dem Beginn verwendet.</translation>
    </message>
    <message>
        <source>There is no background to learn from: all the time without seizures is held back for testing. Add another recording with such time.</source>
        <translation>Es gibt keinen Hintergrund zum Lernen: Alle anfallsfreie Zeit ist für den Test zurückgehalten. Fügen Sie eine weitere Aufzeichnung mit solcher Zeit hinzu.</translation>
    </message>
    <message>
        <source>There is no background to learn from: unreviewed detections or candidates cover all the time without seizures. Reject the false ones, or mark a recording as read to its end in the Study list.</source>
        <translation>Es gibt keinen Hintergrund zum Lernen: Ungeprüfte Detektionen oder Kandidaten bedecken alle anfallsfreie Zeit. Lehnen Sie die falschen ab, oder kennzeichnen Sie eine Aufzeichnung in der Studienliste als zu Ende gelesen.</translation>
    </message>
    <message>
        <source>There is no background to learn from: a seizure has no end, so the time after it is unknown. Mark its end.</source>
        <translation>Es gibt keinen Hintergrund zum Lernen: Ein Anfall hat kein Ende, die Zeit danach ist also unbekannt. Markieren Sie sein Ende.</translation>
    </message>
    <message>
        <source>There is no background to learn from: all the signal is seizure. Add a recording with time that is free of seizures.</source>
        <translation>Es gibt keinen Hintergrund zum Lernen: Das ganze Signal ist Anfall. Fügen Sie eine Aufzeichnung mit anfallsfreier Zeit hinzu.</translation>
    </message>
    <message>
        <source>Seizures without an end: %1. They are not learnt, and the %2 after each are not taught as background. Mark their ends to use them.</source>
        <translation>Anfälle ohne Ende: %1. Sie werden nicht gelernt, und die %2 nach jedem gelten nicht als Hintergrund. Markieren Sie ihre Enden, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>False alarms in the tested time without seizures. After a plus: detections that count neither way, because they lie just before or after a seizure or in unreviewed time.</source>
        <translation>Fehlalarme in der getesteten anfallsfreien Zeit. Nach einem Plus: Detektionen, die nicht gewertet werden, weil sie kurz vor oder nach einem Anfall oder in ungeprüfter Zeit liegen.</translation>
    </message>
    <message>
        <source>Of the time without seizures, with its 95% interval; unknown from less than an hour.</source>
        <translation>Bezogen auf die anfallsfreie Zeit, mit 95-%-Intervall; unbekannt bei weniger als einer Stunde.</translation>
    </message>
    <message>
        <source>%1 of %2 seizures warned of</source>
        <translation>vor %1 von %2 Anfällen gewarnt</translation>
    </message>
    <message>
        <source>%1 of %2 seizures found</source>
        <translation>%1 von %2 Anfällen gefunden</translation>
    </message>
    <message>
        <source>%1 false in %2 without seizures</source>
        <translation>%1 falsch in %2 ohne Anfälle</translation>
    </message>
    <message>
        <source>no time without seizures tested</source>
        <translation>keine anfallsfreie Zeit getestet</translation>
    </message>
    <message>
        <source>%1 more just before or after a seizure</source>
        <translation>%1 weitere kurz vor oder nach einem Anfall</translation>
    </message>
    <message>
        <source>A causal filter. Cut-off is a low-pass that halves the amplitude at the upper edge, and low-pass one that passes everything up to that edge.</source>
        <translation>Ein kausales Filter. Cut-off ist ein Tiefpass, der die Amplitude an der oberen Grenze halbiert, low-pass einer, der bis zu dieser Grenze alles durchlässt.</translation>
    </message>
    <message>
        <source>The edge of either low-pass, or the band-pass&apos;s upper half-power frequency.</source>
        <translation>Die Grenze beider Tiefpässe oder die obere Halbleistungsfrequenz des Bandpasses.</translation>
    </message>
    <message>
        <source>Leave out poor signal</source>
        <translation>Schlechtes Signal auslassen</translation>
    </message>
    <message>
        <source>A channel has no vote where it is saturated, drifts, pops or is full of hum.</source>
        <translation>Ein Kanal zählt nicht, wo er übersteuert ist, driftet, springt oder brummt.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>How many networks are fitted and averaged.</source>
        <translation>Wie viele Netze angepasst und gemittelt werden.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>The units of a network&apos;s first layer, rounded up to eights; the second has half.</source>
        <translation>Die Einheiten der ersten Schicht, auf Vielfache von acht aufgerundet; die zweite hat die Hälfte.</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translation>Trainingsschritte</translation>
    </message>
    <message>
        <source>Each step learns from 256 rows.</source>
        <translation>Jeder Schritt lernt aus 256 Zeilen.</translation>
    </message>
    <message>
        <source>Input noise</source>
        <translation>Eingangsrauschen</translation>
    </message>
    <message>
        <source>Noise of this many standard deviations is added to each feature in training.</source>
        <translation>Im Training wird jedem Merkmal Rauschen von so vielen Standardabweichungen hinzugefügt.</translation>
    </message>
    <message>
        <source>Optional features</source>
        <translation>Optionale Merkmale</translation>
    </message>
    <message>
        <source>Every second network learns without this many of the last features.</source>
        <translation>Jedes zweite Netz lernt ohne so viele der letzten Merkmale.</translation>
    </message>
    <message>
        <source>These networks would have more than %1 weights. Use fewer networks, units or features.</source>
        <translation>Diese Netze hätten mehr als %1 Gewichte. Verwenden Sie weniger Netze, Einheiten oder Merkmale.</translation>
    </message>
    <message>
        <source>Independent components</source>
        <translation>Unabhängige Komponenten</translation>
    </message>
    <message>
        <source>How many independent components join the principal ones.</source>
        <translation>Wie viele unabhängige Komponenten zu den Hauptkomponenten hinzukommen.</translation>
    </message>
    <message>
        <source>How many components are kept.</source>
        <translation>Wie viele Komponenten behalten werden.</translation>
    </message>
    <message>
        <source>The samples have more than 16 bits, so the clip is BDF+. Some programs need its name to end in .bdf.</source>
        <translation>Die Abtastwerte haben mehr als 16 Bit, daher ist der Ausschnitt BDF+. Manche Programme verlangen die Endung .bdf.</translation>
    </message>
    <message>
        <source>EDF+ holds only dates from 1985 to 2084. The clip has the placeholder 1 January 1985, and its true start as a remark in the header.</source>
        <translation>EDF+ kennt nur Daten von 1985 bis 2084. Der Ausschnitt trägt den Platzhalter 1. Januar 1985 und den wahren Beginn als Bemerkung im Dateikopf.</translation>
    </message>
    <message>
        <source>That span of %1 has gaps, so it makes several files. Give the name of a file, not of a pipe.</source>
        <translation>Dieser Abschnitt von %1 hat Lücken und ergibt mehrere Dateien. Geben Sie einen Dateinamen an, keine Pipe.</translation>
    </message>
    <message>
        <source>The last value is repeated %1 times, to fill the last record.</source>
        <translation>Der letzte Wert wird %1-mal wiederholt, um den letzten Datenblock zu füllen.</translation>
    </message>
    <message>
        <source>%1 lies beside the recording, but is not read as its marks. If it holds some, use File &gt; Import Marks, or marks --from.</source>
        <translation>%1 liegt neben der Aufzeichnung, wird aber nicht als deren Marken gelesen. Enthält die Datei welche, verwenden Sie Datei &gt; Marken importieren oder marks --from.</translation>
    </message>
    <message>
        <source>A seizure starts</source>
        <translation>Ein Anfall beginnt</translation>
    </message>
    <message>
        <source>A seizure ends</source>
        <translation>Ein Anfall endet</translation>
    </message>
    <message>
        <source>Only a note</source>
        <translation>Nur eine Notiz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 may be the edge of a seizure, but is kept as a note. Say what it means with Marks &gt; What Notes Mean, or with --meaning.</source>
        <translation>„%1“ bei %2 kann Beginn oder Ende eines Anfalls sein, bleibt aber eine Notiz. Legen Sie die Bedeutung unter Marken &gt; Bedeutung der Notizen oder mit --meaning fest.</translation>
    </message>
    <message>
        <source>A 1 in the column &quot;%1&quot; is taken to mean a seizure.</source>
        <translation>Eine 1 in der Spalte „%1“ wird als Anfall verstanden.</translation>
    </message>
    <message>
        <source>The table&apos;s days are counted from %1, on which the recordings start.</source>
        <translation>Die Tage der Tabelle zählen ab dem %1, an dem die Aufzeichnungen beginnen.</translation>
    </message>
    <message>
        <source>Summer time began or ended in some countries on %1, during %2. If the ward&apos;s clocks changed, the marks after that are off by an hour.</source>
        <translation>Am %1, während %2, begann oder endete in manchen Ländern die Sommerzeit. Wurden die Uhren der Station umgestellt, sind die späteren Marken um eine Stunde verschoben.</translation>
    </message>
    <message>
        <source>The offset from UTC changes within the table. The recording&apos;s clock is taken to have that of its first row.</source>
        <translation>Der Abstand zu UTC wechselt in der Tabelle. Für die Uhr der Aufzeichnung wird der ihrer ersten Zeile angenommen.</translation>
    </message>
    <message>
        <source>The recording states no time zone, so it is taken to have that of the table.</source>
        <translation>Die Aufzeichnung nennt keine Zeitzone. Daher wird die der Tabelle angenommen.</translation>
    </message>
    <message>
        <source>Dates in January 1970 are taken as time since the recording&apos;s start, as MNE writes it.</source>
        <translation>Daten im Januar 1970 gelten als Zeit seit Beginn der Aufzeichnung, wie MNE sie schreibt.</translation>
    </message>
    <message>
        <source>Line %1: the duration does not agree with the end, which is used.</source>
        <translation>Zeile %1: Die Dauer passt nicht zum Ende, das verwendet wird.</translation>
    </message>
    <message>
        <source>The latencies are taken as numbers of samples from 1, as EEGLAB writes them.</source>
        <translation>Die Latenzen gelten als Nummern von Abtastwerten ab 1, wie EEGLAB sie schreibt.</translation>
    </message>
    <message>
        <source>The starts are not in seconds, but the column of ends or lengths names no unit and is read as seconds. Put its unit into its header.</source>
        <translation>Die Anfänge sind nicht in Sekunden angegeben, aber die Spalte der Enden oder Längen nennt keine Einheit und wird als Sekunden gelesen. Schreiben Sie die Einheit in ihre Überschrift.</translation>
    </message>
    <message>
        <source>The table numbers its days. On which of them do the recordings start?</source>
        <translation>Die Tabelle nummeriert ihre Tage. An welchem beginnen die Aufzeichnungen?</translation>
    </message>
    <message>
        <source>The recordings start on day %1</source>
        <translation>Die Aufzeichnungen beginnen an Tag %1</translation>
    </message>
    <message>
        <source>Many rows end before they start. If the column &quot;%1&quot; holds lengths, give it the role Duration.</source>
        <translation>Viele Zeilen enden vor ihrem Anfang. Enthält die Spalte „%1“ Längen, geben Sie ihr die Rolle Dauer.</translation>
    </message>
    <message>
        <source>Line %1: of &quot;%2&quot;, the electrographic time is used, or else the first.</source>
        <translation>Zeile %1: Von „%2“ wird die elektrografische Zeit verwendet, sonst die erste.</translation>
    </message>
    <message>
        <source>No column is known to hold a start time. Head one &quot;Start&quot; or &quot;Onset&quot;, or assign the columns.</source>
        <translation>Von keiner Spalte ist bekannt, dass sie eine Anfangszeit enthält. Überschreiben Sie eine mit „Start“ oder „Beginn“, oder ordnen Sie die Spalten zu.</translation>
    </message>
    <message>
        <source>The file is read as a list of %1.</source>
        <translation>Die Datei wird als Liste von %1 gelesen.</translation>
    </message>
    <message>
        <source>The table has a row every %1 s. Rows of a seizure that follow each other are joined.</source>
        <translation>Die Tabelle hat alle %1 s eine Zeile. Aufeinanderfolgende Zeilen eines Anfalls werden verbunden.</translation>
    </message>
    <message>
        <source>Rows that give one seizure channel by channel are joined.</source>
        <translation>Zeilen, die einen Anfall Kanal für Kanal angeben, werden verbunden.</translation>
    </message>
    <message>
        <source>EEG</source>
        <translation>EEG</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>EOG</source>
        <translation>EOG</translation>
    </message>
    <message>
        <source>EMG</source>
        <translation>EMG</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Other signal</source>
        <translation>Anderes Signal</translation>
    </message>
    <message>
        <source>%1, since nothing says otherwise</source>
        <translation>%1, da nichts dagegen spricht</translation>
    </message>
    <message>
        <source>%1, by its name</source>
        <translation>%1, nach dem Namen</translation>
    </message>
    <message>
        <source>%1, by its unit</source>
        <translation>%1, nach der Einheit</translation>
    </message>
    <message>
        <source>%1, by its name and the other channels&apos;</source>
        <translation>%1, nach dem Namen und denen der anderen Kanäle</translation>
    </message>
    <message>
        <source>%1, by the data set&apos;s table of channels</source>
        <translation>%1, nach der Kanaltabelle des Datensatzes</translation>
    </message>
    <message>
        <source>%1, as you have set it</source>
        <translation>%1, wie von Ihnen festgelegt</translation>
    </message>
    <message>
        <source>%1; bad by the data set&apos;s table of channels</source>
        <translation>%1; gestört laut Kanaltabelle des Datensatzes</translation>
    </message>
    <message>
        <source>%1 cannot be written, because EDF+ cannot state the scale of the channel %2 exactly. Correct that channel&apos;s digital range in the recording&apos;s header.</source>
        <translation>%1 kann nicht geschrieben werden, weil EDF+ die Skala des Kanals %2 nicht genau angeben kann. Korrigieren Sie dessen digitalen Bereich im Dateikopf der Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1 cannot be written: other programs open EDF+ files of 1 to %2 channels and at least one record. Choose another recording or span.</source>
        <translation>%1 kann nicht geschrieben werden: Andere Programme öffnen EDF+-Dateien mit 1 bis %2 Kanälen und mindestens einem Datenblock. Wählen Sie eine andere Aufzeichnung oder einen anderen Abschnitt.</translation>
    </message>
    <message>
        <source>%1 was not written, because other programs would refuse its header. Export it de-identified.</source>
        <translation>%1 wurde nicht geschrieben, weil andere Programme den Dateikopf ablehnen würden. Exportieren Sie anonymisiert.</translation>
    </message>
    <message>
        <source>Its markers, clock and gaps are unknown.</source>
        <translation>Marker, Uhrzeit und Lücken sind unbekannt.</translation>
    </message>
    <message>
        <source>Converting %1</source>
        <translation>%1 wird umgewandelt</translation>
    </message>
    <message>
        <source>it holds no samples</source>
        <translation>die Datei enthält keine Abtastwerte</translation>
    </message>
    <message>
        <source>The header announces %1 samples, but the file holds %2; all of these are read.</source>
        <translation>Der Dateikopf nennt %1 Abtastwerte, die Datei enthält aber %2; diese werden alle gelesen.</translation>
    </message>
    <message>
        <source>it claims to last more than 30 years</source>
        <translation>die Datei gibt eine Dauer von mehr als 30 Jahren an</translation>
    </message>
    <message>
        <source>its sampling rate is missing or makes no sense</source>
        <translation>die Abtastrate fehlt oder ergibt keinen Sinn</translation>
    </message>
    <message>
        <source>it has no channels, or too many channels or notes</source>
        <translation>die Datei hat keine Kanäle oder zu viele Kanäle oder Notizen</translation>
    </message>
    <message>
        <source>Signal was cut out of it at its boundary events. The parts are shown joined, as in EEGLAB.</source>
        <translation>An den boundary-Ereignissen wurde Signal herausgeschnitten. Die Teile werden wie in EEGLAB aneinandergefügt gezeigt.</translation>
    </message>
    <message>
        <source>It holds %1 separate epochs, which are shown one after the other.</source>
        <translation>Die Datei enthält %1 getrennte Epochen, die nacheinander gezeigt werden.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Copy or export it again.</source>
        <translation>%1 kann nicht geöffnet werden: %2. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>its entry &quot;%1&quot; is missing or makes no sense</source>
        <translation>der Eintrag „%1“ fehlt oder ergibt keinen Sinn</translation>
    </message>
    <message>
        <source>%1 needs the file %2 in its own folder, and it is not there. Copy or fetch it too.</source>
        <translation>%1 braucht die Datei %2 im selben Ordner, doch sie fehlt. Kopieren oder holen Sie auch diese.</translation>
    </message>
    <message>
        <source>it has more than %1 lines</source>
        <translation>die Datei hat mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>%1 states no sampling rate. If it is a bare matrix of samples, turn it into EDF with File &gt; Convert Matrix, or with the command convert.</source>
        <translation>%1 nennt keine Abtastrate. Ist es eine bloße Matrix von Abtastwerten, wandeln Sie sie mit Datei &gt; Matrix umwandeln oder dem Befehl convert in EDF um.</translation>
    </message>
    <message>
        <source>%1 is in the format of %2, which Ictoscope does not read. %3</source>
        <translation>%1 hat das Format von %2, das Ictoscope nicht liest. %3</translation>
    </message>
    <message>
        <source>Export it as EDF+ from the recorder&apos;s own review program.</source>
        <translation>Exportieren Sie die Datei im Befundprogramm des Geräts als EDF+.</translation>
    </message>
    <message>
        <source>Read it in Python with %1, and write EDF with MNE&apos;s export.</source>
        <translation>Lesen Sie die Datei in Python mit %1 und schreiben Sie EDF mit dem Export von MNE.</translation>
    </message>
    <message>
        <source>its channels or its rate differ from those of the clips before it</source>
        <translation>die Kanäle oder die Abtastrate weichen von den vorigen Ausschnitten ab</translation>
    </message>
    <message>
        <source>The contest&apos;s clips state no unit, and are taken to be in microvolts.</source>
        <translation>Die Ausschnitte des Wettbewerbs nennen keine Einheit und werden als Mikrovolt gelesen.</translation>
    </message>
    <message>
        <source>The time between its runs of clips is unknown, and is shown as a gap of an hour.</source>
        <translation>Die Zeit zwischen den Folgen von Ausschnitten ist unbekannt und wird als Lücke von einer Stunde gezeigt.</translation>
    </message>
    <message>
        <source>it is not a MATLAB file that can be read</source>
        <translation>es ist keine lesbare MATLAB-Datei</translation>
    </message>
    <message>
        <source>%1 is no bare matrix: its row %2 does not hold %3 numbers. Correct or remove that row.</source>
        <translation>%1 ist keine bloße Matrix: Zeile %2 enthält nicht %3 Zahlen. Korrigieren oder entfernen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>Of its variables, only the largest, &quot;%1&quot;, is read.</source>
        <translation>Von den Variablen wird nur die größte, „%1“, gelesen.</translation>
    </message>
    <message>
        <source>%1 holds no matrix of 1 to %2 channels. Check that it is the right file.</source>
        <translation>%1 enthält keine Matrix mit 1 bis %2 Kanälen. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>The sampling rate must be above 0 and at most 1,000,000 Hz.</source>
        <translation>Die Abtastrate muss über 0 liegen und darf höchstens 1.000.000 Hz betragen.</translation>
    </message>
    <message>
        <source>%1 changes its inputs or its sampling rate part of the way through. Export each part as EDF+ from the recorder&apos;s own review program.</source>
        <translation>%1 wechselt mittendrin die Eingänge oder die Abtastrate. Exportieren Sie jeden Teil im Befundprogramm des Geräts als EDF+.</translation>
    </message>
    <message>
        <source>%1 is in Nihon Kohden&apos;s newer format EEG-1200A, which Ictoscope does not read. Export it as EDF+ from the recorder&apos;s own review program.</source>
        <translation>%1 hat das neuere Nihon-Kohden-Format EEG-1200A, das Ictoscope nicht liest. Exportieren Sie die Datei im Befundprogramm des Geräts als EDF+.</translation>
    </message>
    <message>
        <source>Its .21E file is missing, so the channels have the recorder&apos;s usual names. They may be wrong, also in their side.</source>
        <translation>Die .21E-Datei fehlt, daher tragen die Kanäle die üblichen Namen des Geräts. Sie können falsch sein, auch in der Seite.</translation>
    </message>
    <message>
        <source>Its notes may be missing.</source>
        <translation>Die Notizen können fehlen.</translation>
    </message>
    <message>
        <source>it only points to a recorder&apos;s own file, of the type &quot;%1&quot;, and must be exported as Persyst or EDF</source>
        <translation>die Datei verweist nur auf eine Gerätedatei vom Typ „%1“ und muss als Persyst oder EDF exportiert werden</translation>
    </message>
    <message>
        <source>%1 lists channels that the recording lacks, such as %2.</source>
        <translation>%1 nennt Kanäle, die der Aufzeichnung fehlen, etwa %2.</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>flach</translation>
    </message>
    <message>
        <source>saturated</source>
        <translation>übersteuert</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>drifting</source>
        <translation>driftend</translation>
    </message>
    <message>
        <source>popping</source>
        <translation>springend</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no EEG and is left out.</source>
        <translation>„%1“ enthält kein EEG und wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 holds no recording that Ictoscope reads. Choose a folder with recordings.</source>
        <translation>%1 enthält keine Aufzeichnung, die Ictoscope liest. Wählen Sie einen Ordner mit Aufzeichnungen.</translation>
    </message>
    <message>
        <source>%1 is left out, because an EDF file of the same name lies beside it.</source>
        <translation>%1 wird ausgelassen, weil eine gleichnamige EDF-Datei daneben liegt.</translation>
    </message>
    <message>
        <source>%1 holds %2 patients, whose recordings are taken together here. Open one patient&apos;s folder instead.</source>
        <translation>%1 enthält %2 Patienten, deren Aufzeichnungen hier zusammengenommen werden. Öffnen Sie besser den Ordner eines Patienten.</translation>
    </message>
    <message>
        <source>%1 holds no EEG and is left out.</source>
        <translation>%1 enthält kein EEG und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Built-in detector</source>
        <translation>Eingebauter Detektor</translation>
    </message>
    <message>
        <source>%1 is read as shown. Where a column holds something else, change the list above it. Click a mark&apos;s type to change it.</source>
        <translation>%1 wird wie gezeigt gelesen. Enthält eine Spalte etwas anderes, ändern Sie die Liste darüber. Ein Klick auf den Typ einer Marke ändert ihn.</translation>
    </message>
    <message>
        <source>Recordings that the table lists as free of seizures, and that will count as read to their end: %1.</source>
        <translation>Aufzeichnungen, die die Tabelle als anfallsfrei führt und die als zu Ende gelesen gelten werden: %1.</translation>
    </message>
    <message>
        <source>Remember this for every study, not only for this one</source>
        <translation>Für alle Studien merken, nicht nur für diese</translation>
    </message>
    <message>
        <source>What Notes Mean</source>
        <translation>Bedeutung der Notizen</translation>
    </message>
    <message>
        <source>Show only notes that hold this text</source>
        <translation>Nur Notizen mit diesem Text zeigen</translation>
    </message>
    <message>
        <source>The texts of the study&apos;s notes</source>
        <translation>Die Texte der Notizen dieser Studie</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>These are the notes in the recordings and in the tables beside them. Select those that are misread, and click what they mean. Marks that you have edited stay as they are.</source>
        <translation>Dies sind die Notizen in den Aufzeichnungen und den Tabellen daneben. Wählen Sie die falsch verstandenen und klicken Sie auf ihre Bedeutung. Von Ihnen bearbeitete Marken bleiben unverändert.</translation>
    </message>
    <message>
        <source>Read the Notes Again</source>
        <translation>Notizen neu lesen</translation>
    </message>
    <message>
        <source>Unclear, so only a note</source>
        <translation>Unklar, daher nur Notiz</translation>
    </message>
    <message>
        <source>The recordings have no notes.</source>
        <translation>Die Aufzeichnungen haben keine Notizen.</translation>
    </message>
    <message>
        <source>Different notes: %1. Unclear among them: %2.</source>
        <translation>Verschiedene Notizen: %1. Davon unklar: %2.</translation>
    </message>
    <message>
        <source>The notes were read again. Seizures added: %1. Removed: %2.</source>
        <translation>Die Notizen wurden neu gelesen. Anfälle hinzugefügt: %1. Entfernt: %2.</translation>
    </message>
    <message>
        <source>Patients of the Data Set</source>
        <translation>Patienten des Datensatzes</translation>
    </message>
    <message>
        <source>This data set holds %1 patients. Each is a study of its own. File &gt; Other Patient leads back to this list.</source>
        <translation>Dieser Datensatz enthält %1 Patienten. Jeder ist eine eigene Studie. Datei &gt; Anderer Patient führt zu dieser Liste zurück.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Convert Matrix</source>
        <translation>Matrix umwandeln</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Sampling rate:</source>
        <translation>Abtastrate:</translation>
    </message>
    <message>
        <source>Unit:</source>
        <translation>Einheit:</translation>
    </message>
    <message>
        <source>Convert…</source>
        <translation>Umwandeln…</translation>
    </message>
    <message>
        <source>Teach unreviewed detections as background</source>
        <translation>Ungeprüfte Detektionen als Hintergrund lernen</translation>
    </message>
    <message>
        <source>Tick this where the active model&apos;s detections are false, so that they keep no time from training.</source>
        <translation>Kreuzen Sie dies an, wenn die Detektionen des aktiven Modells falsch sind, damit sie dem Training keine Zeit entziehen.</translation>
    </message>
    <message>
        <source>not read yet, may hold seizures</source>
        <translation>noch nicht gelesen, kann Anfälle enthalten</translation>
    </message>
    <message>
        <source>%1 Records</source>
        <translation>%1 zeichnet auf</translation>
    </message>
    <message>
        <source>Use %1, Though the Data Set Calls It Bad</source>
        <translation>%1 verwenden, obwohl laut Datensatz gestört</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Read to Its End: No Other Seizures</source>
        <translation>Zu Ende gelesen: keine weiteren Anfälle</translation>
    </message>
    <message>
        <source>No model</source>
        <translation>Kein Modell</translation>
    </message>
    <message>
        <source>Read the traces without any detections</source>
        <translation>Die Kurven ohne Detektionen lesen</translation>
    </message>
    <message>
        <source>Train on Marks</source>
        <translation>Mit Marken trainieren</translation>
    </message>
    <message>
        <source>Train a detector for this patient on the marked seizures.</source>
        <translation>Einen Detektor für diesen Patienten mit den markierten Anfällen trainieren.</translation>
    </message>
    <message>
        <source>Marked channels: %1.</source>
        <translation>Markierte Kanäle: %1.</translation>
    </message>
    <message>
        <source>A seizure is marked in this stretch. Select one without a seizure.</source>
        <translation>In diesem Abschnitt ist ein Anfall markiert. Wählen Sie einen ohne Anfall.</translation>
    </message>
    <message>
        <source>Teach as Background</source>
        <translation>Als Hintergrund lernen</translation>
    </message>
    <message>
        <source>This seizure has been confirmed and may have been edited since. Reject it all the same? It then counts as no seizure.</source>
        <translation>Dieser Anfall wurde bestätigt und seither vielleicht bearbeitet. Trotzdem ablehnen? Er zählt dann nicht als Anfall.</translation>
    </message>
    <message>
        <source>Computed onset: %1.</source>
        <translation>Berechneter Beginn: %1.</translation>
    </message>
    <message>
        <source>Rise (dB)</source>
        <translation>Anstieg (dB)</translation>
    </message>
    <message>
        <source>After the earliest channel</source>
        <translation>Nach dem frühesten Kanal</translation>
    </message>
    <message>
        <source>The active model&apos;s mean score for this channel</source>
        <translation>Der mittlere Wert des aktiven Modells für diesen Kanal</translation>
    </message>
    <message>
        <source>Fast activity in the first 5 s, over the baseline</source>
        <translation>Schnelle Aktivität in den ersten 5 s, gegenüber dem Vergleichsabschnitt</translation>
    </message>
    <message>
        <source>Size (µV)</source>
        <translation>Größe (µV)</translation>
    </message>
    <message>
        <source>The rhythm&apos;s power over this channel&apos;s background</source>
        <translation>Die Leistung des Rhythmus über dem Hintergrund dieses Kanals</translation>
    </message>
    <message>
        <source>The rhythm from peak to peak</source>
        <translation>Der Rhythmus von Spitze zu Spitze</translation>
    </message>
    <message>
        <source>Seconds from the marked onset</source>
        <translation>Sekunden ab markiertem Beginn</translation>
    </message>
    <message>
        <source>Rhythm (dB)</source>
        <translation>Rhythmus (dB)</translation>
    </message>
    <message>
        <source>Red: largest rhythm</source>
        <translation>Rot: größter Rhythmus</translation>
    </message>
    <message>
        <source>Size (%)</source>
        <translation>Größe (%)</translation>
    </message>
    <message>
        <source>The first rhythm as a share of the largest channel&apos;s, on average over the seizures with a side</source>
        <translation>Der erste Rhythmus als Anteil am größten Kanal, gemittelt über die Anfälle mit einer Seite</translation>
    </message>
    <message>
        <source>Usual baseline</source>
        <translation>Üblicher Vergleich</translation>
    </message>
    <message>
        <source>Whole study</source>
        <translation>Ganze Studie</translation>
    </message>
    <message>
        <source>Selected stretch</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>What the onset is compared with. The usual baseline is the study&apos;s background on the scalp, and otherwise the 15 s before the onset.</source>
        <translation>Womit der Beginn verglichen wird. Üblich ist an der Oberfläche der Hintergrund der Studie, sonst sind es die 15 s vor dem Beginn.</translation>
    </message>
    <message>
        <source>The slow band</source>
        <translation>Das langsame Band</translation>
    </message>
    <message>
        <source>The fast band</source>
        <translation>Das schnelle Band</translation>
    </message>
    <message>
        <source>Channels, the leading ones first</source>
        <translation>Kanäle, die führenden zuerst</translation>
    </message>
    <message>
        <source>The selected stretch is now the baseline.</source>
        <translation>Der gewählte Abschnitt dient jetzt als Vergleich.</translation>
    </message>
    <message>
        <source>Drag over a stretch without a seizure first, and then choose it as the baseline.</source>
        <translation>Ziehen Sie erst über einen Abschnitt ohne Anfall und wählen Sie ihn dann als Vergleich.</translation>
    </message>
    <message>
        <source>Write each band as two frequencies at least 1 Hz apart, such as 12.4-97.</source>
        <translation>Schreiben Sie jedes Band als zwei Frequenzen mit mindestens 1 Hz Abstand, etwa 12,4-97.</translation>
    </message>
    <message>
        <source>False in %1 without seizures</source>
        <translation>Falsch in %1 ohne Anfälle</translation>
    </message>
    <message>
        <source>%1: most power at %2 Hz, a smaller peak at %3 Hz</source>
        <translation>%1: höchste Leistung bei %2 Hz, kleinerer Gipfel bei %3 Hz</translation>
    </message>
    <message>
        <source>%1: most power at %2 Hz</source>
        <translation>%1: höchste Leistung bei %2 Hz</translation>
    </message>
    <message>
        <source>Warning score</source>
        <translation>Warnwert</translation>
    </message>
    <message>
        <source>Seizure score</source>
        <translation>Anfallswert</translation>
    </message>
    <message>
        <source>No. %1: the first sustained rhythm</source>
        <translation>Nr. %1: der erste anhaltende Rhythmus</translation>
    </message>
    <message>
        <source>At about the sensitivity setting of this report, the same folds give: %1.</source>
        <translation>Etwa bei der Empfindlichkeit dieses Berichts ergibt dieselbe Kreuzvalidierung: %1.</translation>
    </message>
    <message>
        <source>Unreviewed detection (score %1)</source>
        <translation>Ungeprüfte Detektion (Wert %1)</translation>
    </message>
    <message>
        <source>Computed onset</source>
        <translation>Berechneter Beginn</translation>
    </message>
    <message>
        <source>Where the confirmed seizures start on the scalp</source>
        <translation>Wo die bestätigten Anfälle an der Oberfläche beginnen</translation>
    </message>
    <message>
        <source>This is the side on which the first sustained rhythm is larger. It is an aid to reading the pages, and does not replace that.</source>
        <translation>Dies ist die Seite, auf der der erste anhaltende Rhythmus größer ist. Die Angabe hilft beim Lesen der Seiten und ersetzt es nicht.</translation>
    </message>
    <message>
        <source>No model is active, so no recording was scanned for seizures.</source>
        <translation>Kein Modell ist aktiv, daher wurde keine Aufzeichnung nach Anfällen durchsucht.</translation>
    </message>
    <message>
        <source>The search found nothing that looks like a seizure. That does not rule one out.</source>
        <translation>Die Suche fand nichts, was wie ein Anfall aussieht. Das schließt keinen aus.</translation>
    </message>
    <message>
        <source>Tables, lists and annotation files</source>
        <translation>Tabellen, Listen und Annotationsdateien</translation>
    </message>
    <message>
        <source>The built-in detector has learnt from other people&apos;s scalp EEG. It misses some seizures, above all short and subtle ones, and has not been tested on this patient. The manual gives its scores on other people.</source>
        <translation>Der eingebaute Detektor hat vom Oberflächen-EEG anderer Menschen gelernt. Er übersieht manche Anfälle, vor allem kurze und unauffällige, und wurde an diesem Patienten nicht getestet. Das Handbuch nennt seine Ergebnisse bei anderen Menschen.</translation>
    </message>
    <message>
        <source>for scalp EEG, needs no training</source>
        <translation>für Oberflächen-EEG, ohne Training</translation>
    </message>
    <message>
        <source>It has not been tested on this patient.</source>
        <translation>Er wurde an diesem Patienten nicht getestet.</translation>
    </message>
    <message>
        <source>%1, score %2</source>
        <translation>%1, Wert %2</translation>
    </message>
    <message>
        <source>Looking for poor signal</source>
        <translation>Schlechtes Signal wird gesucht</translation>
    </message>
    <message>
        <source>%1 (%2, %3% of the time)</source>
        <translation>%1 (%2, %3 % der Zeit)</translation>
    </message>
    <message>
        <source>The signal is poor on %1. A channel that is marked as bad stays out of averages and detection.</source>
        <translation>Das Signal ist auf %1 schlecht. Ein als gestört markierter Kanal bleibt aus Mittelwerten und Detektion heraus.</translation>
    </message>
    <message>
        <source>Mark as Bad</source>
        <translation>Als gestört markieren</translation>
    </message>
    <message>
        <source>The model flags %1% of %2. Unless that is a long seizure, the model does not know this state. Select a stretch of it that is no seizure, and teach that as background.</source>
        <translation>Das Modell meldet %1 % von %2. Sofern das kein langer Anfall ist, kennt das Modell diesen Zustand nicht. Wählen Sie darin einen Abschnitt ohne Anfall und lassen Sie ihn als Hintergrund lernen.</translation>
    </message>
    <message>
        <source>Teach as Background and Retrain</source>
        <translation>Als Hintergrund lernen</translation>
    </message>
    <message>
        <source>The longest flagged stretch is now selected. If it holds no seizure, press the button again.</source>
        <translation>Der längste gemeldete Abschnitt ist jetzt ausgewählt. Enthält er keinen Anfall, drücken Sie die Schaltfläche erneut.</translation>
    </message>
    <message>
        <source>Drag over a stretch that is no seizure, or pick a detection, first.</source>
        <translation>Ziehen Sie erst über einen Abschnitt ohne Anfall, oder wählen Sie eine Detektion.</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Do what this advice proposes. It can be taken back.</source>
        <translation>Tun, was dieser Hinweis vorschlägt. Es lässt sich zurücknehmen.</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>Hide this advice</source>
        <translation>Diesen Hinweis ausblenden</translation>
    </message>
    <message>
        <source>--meaning takes TEXT=MEANING, where MEANING is one of %1, not &quot;%2&quot;.</source>
        <translation>--meaning erwartet TEXT=BEDEUTUNG mit einer der Bedeutungen %1, nicht „%2“.</translation>
    </message>
    <message>
        <source>Say what a note means: %1. May be repeated.</source>
        <translation>Angeben, was eine Notiz bedeutet: %1. Kann wiederholt werden.</translation>
    </message>
    <message>
        <source>Channels: %1. Samples of each: %2.</source>
        <translation>Kanäle: %1. Abtastwerte je Kanal: %2.</translation>
    </message>
    <message>
        <source>Turn a bare matrix of samples, as text or in a MATLAB file, into a recording.</source>
        <translation>Eine bloße Matrix von Abtastwerten, als Text oder MATLAB-Datei, in eine Aufzeichnung umwandeln.</translation>
    </message>
    <message>
        <source>The sampling rate.</source>
        <translation>Die Abtastrate.</translation>
    </message>
    <message>
        <source>The recording&apos;s file.</source>
        <translation>Die Datei der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Several recordings, --mirror and --skip-existing need --out to name a folder.</source>
        <translation>Bei mehreren Aufzeichnungen, --mirror und --skip-existing muss --out einen Ordner nennen.</translation>
    </message>
    <message>
        <source>%1 and %2 would get the same table. Add --mirror, or run detect on each with another --out.</source>
        <translation>%1 und %2 bekämen dieselbe Tabelle. Fügen Sie --mirror hinzu, oder rufen Sie detect für jede mit anderem --out auf.</translation>
    </message>
    <message>
        <source>Lay the tables out in a tree like the input&apos;s, as SzCORE&apos;s evaluator expects.</source>
        <translation>Die Tabellen in einem Baum wie dem der Eingabe ablegen, wie die Auswertung von SzCORE es erwartet.</translation>
    </message>
    <message>
        <source>Cross-validate methods on the same folds. Each folder, study or BIDS subject is one patient.</source>
        <translation>Methoden mit derselben Aufteilung kreuzvalidieren. Jeder Ordner, jede Studie und jede BIDS-Person ist ein Patient.</translation>
    </message>
    <message>
        <source>Where the table numbers its days, on which the recording starts.</source>
        <translation>Wenn die Tabelle ihre Tage nummeriert: an welchem die Aufzeichnung beginnt.</translation>
    </message>
    <message>
        <source>Going by their cells, they may be: --columns %1</source>
        <translation>Nach ihren Zellen könnten sie sein: --columns %1</translation>
    </message>
    <message>
        <source>To assign them, give --columns a role for each from the left, such as start, end, duration, type or ignore.</source>
        <translation>Zum Zuordnen geben Sie --columns von links für jede eine Rolle an, etwa start, end, duration, type oder ignore.</translation>
    </message>
    <message>
        <source>--%1 takes a band of at least 1 Hz, such as 12.4-97.</source>
        <translation>--%1 erwartet ein Band von mindestens 1 Hz, etwa 12.4-97.</translation>
    </message>
    <message>
        <source>Give either --sides or --agreement.</source>
        <translation>Geben Sie entweder --sides oder --agreement an.</translation>
    </message>
    <message>
        <source>The order of recruitment was made for intracranial electrodes. On the scalp it follows blinks and muscle, and may name the wrong side. Use --sides.</source>
        <translation>Die Reihenfolge der Ausbreitung ist für intrakranielle Elektroden gemacht. An der Oberfläche folgt sie Lidschlägen und Muskeln und kann die falsche Seite nennen. Verwenden Sie --sides.</translation>
    </message>
    <message>
        <source>Say where each marked seizure starts: its side on the scalp, or the order in which it reaches intracranial channels.</source>
        <translation>Angeben, wo jeder markierte Anfall beginnt: seine Seite an der Oberfläche oder die Reihenfolge, in der er intrakranielle Kanäle erreicht.</translation>
    </message>
    <message>
        <source>One row a seizure, with the side and region of its first rhythm on the scalp.</source>
        <translation>Eine Zeile je Anfall, mit Seite und Region seines ersten Rhythmus an der Oberfläche.</translation>
    </message>
    <message>
        <source>The slow band in Hz; 3.5-12.4 unless given.</source>
        <translation>Das langsame Band in Hz; ohne Angabe 3.5-12.4.</translation>
    </message>
    <message>
        <source>The fast band in Hz; 12.4-97 unless given.</source>
        <translation>Das schnelle Band in Hz; ohne Angabe 12.4-97.</translation>
    </message>
    <message>
        <source>The baseline recording is used from S seconds on.</source>
        <translation>Die Vergleichsaufzeichnung wird ab S Sekunden verwendet.</translation>
    </message>
    <message>
        <source>The baseline recording is used up to S seconds.</source>
        <translation>Die Vergleichsaufzeichnung wird bis S Sekunden verwendet.</translation>
    </message>
    <message>
        <source>List the stretches in which a channel is flat or saturated, hums, drifts or pops.</source>
        <translation>Die Abschnitte auflisten, in denen ein Kanal flach oder übersteuert ist, brummt, driftet oder springt.</translation>
    </message>
    <message>
        <source>List the channels that are poor for long instead.</source>
        <translation>Stattdessen die Kanäle auflisten, die lange schlecht sind.</translation>
    </message>
    <message>
        <source>A model file that train wrote; without it, the built-in scalp detector.</source>
        <translation>Eine von train geschriebene Modelldatei; ohne sie der eingebaute Oberflächendetektor.</translation>
    </message>
    <message>
        <source>Start from this model of the method general, not from the built-in one.</source>
        <translation>Von diesem Modell der Methode general ausgehen, nicht vom eingebauten.</translation>
    </message>
    <message>
        <source>False alarms: %1 in %2 without seizures. SzCORE&apos;s rate a day counts all the time.</source>
        <translation>Fehlalarme: %1 in %2 ohne Anfälle. Die Tagesrate von SzCORE zählt die ganze Zeit.</translation>
    </message>
    <message>
        <source>One model is trained on %1 patients. For a patient&apos;s own model, give that patient&apos;s folder.</source>
        <translation>Ein Modell wird mit %1 Patienten trainiert. Für das eigene Modell eines Patienten geben Sie dessen Ordner an.</translation>
    </message>
    <message>
        <source>Teach Selection as Background</source>
        <translation>Auswahl als Hintergrund lernen</translation>
    </message>
    <message>
        <source>Recordings and studies</source>
        <translation>Aufzeichnungen und Studien</translation>
    </message>
    <message>
        <source>Other Patient…</source>
        <translation>Anderer Patient…</translation>
    </message>
    <message>
        <source>Convert Matrix…</source>
        <translation>Matrix umwandeln…</translation>
    </message>
    <message>
        <source>Matrices of samples (*.txt *.csv *.tsv *.asc *.mat);;All files (*)</source>
        <translation>Matrizen von Abtastwerten (*.txt *.csv *.tsv *.asc *.mat);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The built-in detector was fitted to public recordings, among them the CHB-MIT and Siena databases. The manual credits them all.</source>
        <translation>Der eingebaute Detektor wurde an öffentliche Aufzeichnungen angepasst, darunter die Datenbanken CHB-MIT und Siena. Das Handbuch nennt alle Quellen.</translation>
    </message>
    <message>
        <source>Converting</source>
        <translation>Wird umgewandelt</translation>
    </message>
    <message>
        <source>What Notes Mean…</source>
        <translation>Bedeutung der Notizen…</translation>
    </message>
    <message>
        <source>Show Poor Signal</source>
        <translation>Schlechtes Signal zeigen</translation>
    </message>
    <message>
        <source>These channels have no usable signal there, and are not compared: %1.</source>
        <translation>Diese Kanäle haben dort kein brauchbares Signal und werden nicht verglichen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 is taken as the start of a seizure, since no note gives a better one. Check it against the traces.</source>
        <translation>„%1“ bei %2 gilt als Beginn eines Anfalls, da keine Notiz einen besseren angibt. Prüfen Sie das an den Kurven.</translation>
    </message>
    <message>
        <source>Line %1 has no date, and an earlier time than the row above. It is placed on %2. Give it a date if that is wrong.</source>
        <translation>Zeile %1 hat kein Datum und eine frühere Uhrzeit als die Zeile darüber. Sie wird auf den %2 gelegt. Geben Sie ihr ein Datum, falls das falsch ist.</translation>
    </message>
    <message>
        <source>Some durations name a unit and others do not. Those without one are read as seconds.</source>
        <translation>Manche Dauern nennen eine Einheit, andere nicht. Die ohne Einheit werden als Sekunden gelesen.</translation>
    </message>
    <message>
        <source>%1 (shuffled windows, too optimistic)</source>
        <translation>%1 (gemischte Fenster, zu optimistisch)</translation>
    </message>
    <message>
        <source>from shuffled windows and so too optimistic</source>
        <translation>aus gemischten Fenstern und daher zu optimistisch</translation>
    </message>
    <message>
        <source>Shuffled windows (too optimistic)</source>
        <translation>Gemischte Fenster (zu optimistisch)</translation>
    </message>
    <message>
        <source>not cut</source>
        <translation>nicht geteilt</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>Depth electrode</source>
        <translation>Tiefenelektrode</translation>
    </message>
    <message>
        <source>Laplacian</source>
        <translation>Laplace</translation>
    </message>
    <message>
        <source>Each electrode&apos;s average</source>
        <translation>Mittel jeder Elektrode</translation>
    </message>
    <message>
        <source>No seizure</source>
        <translation>Kein Anfall</translation>
    </message>
    <message>
        <source>to review</source>
        <translation>zu prüfen</translation>
    </message>
    <message>
        <source>Video needs FFmpeg&apos;s libraries, which are not installed. Install the packages libavformat%1 and libswscale%2.</source>
        <translation>Video braucht die Bibliotheken von FFmpeg, die nicht installiert sind. Installieren Sie die Pakete libavformat%1 und libswscale%2.</translation>
    </message>
    <message>
        <source>The video %1 is missing. Attach it from its new place.</source>
        <translation>Das Video %1 fehlt. Hängen Sie es von seinem neuen Ort an.</translation>
    </message>
    <message>
        <source>The codec of %1 is not installed, or is the recorder&apos;s own. Export the video as H.264 and attach that.</source>
        <translation>Der Codec von %1 ist nicht installiert oder herstellereigen. Exportieren Sie das Video als H.264 und hängen Sie es an.</translation>
    </message>
    <message>
        <source>The shape of %1</source>
        <translation>Die Form von %1</translation>
    </message>
    <message>
        <source>Contacts in each row of %1</source>
        <translation>Kontakte in jeder Reihe von %1</translation>
    </message>
    <message>
        <source>in a row</source>
        <translation>je Reihe</translation>
    </message>
    <message>
        <source>Grids, Strips and Shafts</source>
        <translation>Gitter, Streifen und Tiefenelektroden</translation>
    </message>
    <message>
        <source>Electrodes</source>
        <translation>Elektroden</translation>
    </message>
    <message>
        <source>The contacts of a grid are numbered row by row. Bipolar pairs stop at the end of each row, and maps draw the electrodes as they appear here.</source>
        <translation>Die Kontakte eines Gitters sind reihenweise nummeriert. Bipolare Paare enden am Ende jeder Reihe, und Karten zeichnen die Elektroden so wie hier.</translation>
    </message>
    <message>
        <source>Margin before</source>
        <translation>Vorlauf</translation>
    </message>
    <message>
        <source>Margin after</source>
        <translation>Nachlauf</translation>
    </message>
    <message>
        <source>The clip runs from %1 to %2 (%3).</source>
        <translation>Der Ausschnitt reicht von %1 bis %2 (%3).</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Recorder&apos;s filters</source>
        <translation>Filter des Geräts</translation>
    </message>
    <message>
        <source>Identity hidden</source>
        <translation>Identität verborgen</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>1 channel</source>
        <translation>1 Kanal</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>Patient and Recording</source>
        <translation>Patient und Aufzeichnung</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>verborgen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Draw the model&apos;s detections and ictal channels on the EEG</source>
        <translation>Detektionen und iktale Kanäle des Modells ins EEG zeichnen</translation>
    </message>
    <message>
        <source>De-identify: leave out names, file names, dates and all typed text</source>
        <translation>Anonymisieren: Namen, Dateinamen, Daten und allen eingegebenen Text weglassen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>EEG pages</source>
        <translation>EEG-Seiten</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>Beurteilung</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Befundet von</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>EEG page</source>
        <translation>EEG-Seite</translation>
    </message>
    <message>
        <source>generalised</source>
        <translation>generalisiert</translation>
    </message>
    <message>
        <source>Include</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Further pages</source>
        <translation>Weitere Seiten</translation>
    </message>
    <message>
        <source>The EEG is printed with the montage, filters and sensitivity that are now on the screen.</source>
        <translation>Das EEG wird mit der Montage, den Filtern und der Empfindlichkeit gedruckt, die jetzt am Bildschirm gelten.</translation>
    </message>
    <message>
        <source>A page of a recording that is missing</source>
        <translation>Eine Seite einer fehlenden Aufzeichnung</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>There is no signal on this page.</source>
        <translation>Auf dieser Seite ist kein Signal.</translation>
    </message>
    <message>
        <source>This page will be in the report.</source>
        <translation>Diese Seite kommt in den Bericht.</translation>
    </message>
    <message>
        <source>This page is no longer in the report.</source>
        <translation>Diese Seite ist nicht mehr im Bericht.</translation>
    </message>
    <message>
        <source>µV/mm</source>
        <translation>µV/mm</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Notch</translation>
    </message>
    <message>
        <source>This channel has filters of its own</source>
        <translation>Dieser Kanal hat eigene Filter</translation>
    </message>
    <message>
        <source>The high-pass must lie below the low-pass.</source>
        <translation>Der Hochpass muss unter dem Tiefpass liegen.</translation>
    </message>
    <message>
        <source>Video Files</source>
        <translation>Videodateien</translation>
    </message>
    <message>
        <source>Seconds from the start of the recording to the first frame. It is negative where the video starts earlier.</source>
        <translation>Sekunden vom Beginn der Aufzeichnung bis zum ersten Bild. Der Wert ist negativ, wenn das Video früher beginnt.</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Anhängen…</translation>
    </message>
    <message>
        <source>Attach Video</source>
        <translation>Video anhängen</translation>
    </message>
    <message>
        <source>Video (%1);;All files (*)</source>
        <translation>Video (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>This file starts after the recording by</source>
        <translation>Diese Datei beginnt nach der Aufzeichnung um</translation>
    </message>
    <message>
        <source>Sensitivity and Filters of %1…</source>
        <translation>Empfindlichkeit und Filter von %1…</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Detections of the active model</source>
        <translation>Detektionen des aktiven Modells</translation>
    </message>
    <message>
        <source>Detected, score %1</source>
        <translation>Detektiert, Wert %1</translation>
    </message>
    <message>
        <source>Score %1</source>
        <translation>Wert %1</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Power at %1</source>
        <translation>Leistung bei %1</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Was die Karte zeigt</translation>
    </message>
    <message>
        <source>The names of these channels do not say where they lie.</source>
        <translation>Die Namen dieser Kanäle sagen nicht, wo sie liegen.</translation>
    </message>
    <message>
        <source>%1, against the average</source>
        <translation>%1, gegen den Mittelwert</translation>
    </message>
    <message>
        <source>µV</source>
        <translation>µV</translation>
    </message>
    <message>
        <source>This recording holds only bipolar pairs, so the voltage at each electrode is unknown. A map of power can be drawn.</source>
        <translation>Diese Aufzeichnung enthält nur bipolare Paare, daher ist die Spannung an den einzelnen Elektroden unbekannt. Eine Karte der Leistung ist möglich.</translation>
    </message>
    <message>
        <source>Select at least a second of signal.</source>
        <translation>Wählen Sie mindestens eine Sekunde Signal aus.</translation>
    </message>
    <message>
        <source>The signal here is flat or too short.</source>
        <translation>Das Signal ist hier flach oder zu kurz.</translation>
    </message>
    <message>
        <source>No model has scanned this yet.</source>
        <translation>Dies hat noch kein Modell durchsucht.</translation>
    </message>
    <message>
        <source>The model calls ringed channels ictal.</source>
        <translation>Umrandete Kanäle hält das Modell für iktal.</translation>
    </message>
    <message>
        <source>This method gives no verdict for each channel.</source>
        <translation>Diese Methode beurteilt keine einzelnen Kanäle.</translation>
    </message>
    <message>
        <source>On the scalp, the Onset panel shows where a seizure starts.</source>
        <translation>Beim Oberflächen-EEG zeigt die Analyse „Beginn“, wo ein Anfall anfängt.</translation>
    </message>
    <message>
        <source>Ringed channels are reached by %1.</source>
        <translation>Umrandete Kanäle sind um %1 erreicht.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trends</translation>
    </message>
    <message>
        <source>Rhythmicity</source>
        <translation>Rhythmizität</translation>
    </message>
    <message>
        <source>Asymmetry</source>
        <translation>Asymmetrie</translation>
    </message>
    <message>
        <source>Suppression ratio</source>
        <translation>Suppressionsanteil</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Choose the trends to show</source>
        <translation>Die gezeigten Trends wählen</translation>
    </message>
    <message>
        <source>%1; left is blue and right is red</source>
        <translation>%1; links ist blau und rechts rot</translation>
    </message>
    <message>
        <source>Trends, %1</source>
        <translation>Trends, %1</translation>
    </message>
    <message>
        <source>Choose some rows.</source>
        <translation>Wählen Sie einige Zeilen.</translation>
    </message>
    <message>
        <source>Left spectrogram</source>
        <translation>Spektrogramm links</translation>
    </message>
    <message>
        <source>Right spectrogram</source>
        <translation>Spektrogramm rechts</translation>
    </message>
    <message>
        <source>1 to 25 Hz, from dark blue at %1 dB to yellow at %2 dB re 1 µV²/Hz</source>
        <translation>1 bis 25 Hz, von Dunkelblau bei %1 dB bis Gelb bei %2 dB re 1 µV²/Hz</translation>
    </message>
    <message>
        <source>%1% towards the left</source>
        <translation>%1 % zugunsten links</translation>
    </message>
    <message>
        <source>%1% towards the right</source>
        <translation>%1 % zugunsten rechts</translation>
    </message>
    <message>
        <source>This needs scalp channels of both sides.</source>
        <translation>Dafür sind Oberflächenkanäle beider Seiten nötig.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>µV²</source>
        <translation>µV²</translation>
    </message>
    <message>
        <source>%1/min</source>
        <translation>%1/min</translation>
    </message>
    <message>
        <source>beats a minute</source>
        <translation>Schläge pro Minute</translation>
    </message>
    <message>
        <source>There is no ECG channel with clear beats.</source>
        <translation>Es gibt keinen EKG-Kanal mit deutlichen Schlägen.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Dateien…</translation>
    </message>
    <message>
        <source>Play or stop the video (Shift+Space). The comma and the full stop go by single frames.</source>
        <translation>Das Video abspielen oder anhalten (Umschalt+Leertaste). Komma und Punkt gehen um einzelne Bilder weiter.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Attach video files, and set when they start</source>
        <translation>Videodateien anhängen und ihren Beginn festlegen</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>The video is not shown while identity is hidden.</source>
        <translation>Solange die Identität verborgen ist, wird das Video nicht gezeigt.</translation>
    </message>
    <message>
        <source>No video covers the time at the cursor.</source>
        <translation>Kein Video deckt die Zeit am Cursor ab.</translation>
    </message>
    <message>
        <source>High-pass %1, low-pass %2, notch %3.</source>
        <translation>Hochpass %1, Tiefpass %2, Notch %3.</translation>
    </message>
    <message>
        <source>%1 on A4.</source>
        <translation>%1 auf A4.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>Channels %1 to %2 of %3</source>
        <translation>Kanäle %1 bis %2 von %3</translation>
    </message>
    <message>
        <source>As the reader describes it: %1.</source>
        <translation>Laut Befund: %1.</translation>
    </message>
    <message>
        <source>A page that the reader chose: %1</source>
        <translation>Eine für den Befund gewählte Seite: %1</translation>
    </message>
    <message>
        <source>Turn the report&apos;s pages</source>
        <translation>Im Bericht blättern</translation>
    </message>
    <message>
        <source>Making the report: %1%</source>
        <translation>Der Bericht wird erstellt: %1 %</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The seizures as the reader describes them</source>
        <translation>Die Anfälle laut Befund</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>The recording holds %1 of signal.</source>
        <translation>Die Aufzeichnung enthält %1 Signal.</translation>
    </message>
    <message>
        <source>The %2 recordings hold %1 of signal.</source>
        <translation>Die %2 Aufzeichnungen enthalten %1 Signal.</translation>
    </message>
    <message>
        <source>Model: %1. Its sensitivity is set to %2, on a scale from 0 to 1.</source>
        <translation>Modell: %1. Seine Empfindlichkeit steht auf %2, auf einer Skala von 0 bis 1.</translation>
    </message>
    <message>
        <source>Marked channel</source>
        <translation>Markierter Kanal</translation>
    </message>
    <message>
        <source>Clicked in the panel</source>
        <translation>In der Analyse angeklickt</translation>
    </message>
    <message>
        <source>Ictal by the model</source>
        <translation>Iktal laut Modell</translation>
    </message>
    <message>
        <source>Mark</source>
        <comment>a noun</comment>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Chosen by you</source>
        <translation>Von Ihnen gewählt</translation>
    </message>
    <message>
        <source>own filter</source>
        <translation>eigener Filter</translation>
    </message>
    <message>
        <source>Marks and detections are hidden. H shows them.</source>
        <translation>Marken und Detektionen sind verborgen. H zeigt sie.</translation>
    </message>
    <message>
        <source>Draw the model&apos;s detections and ictal channels on the EEG pages.</source>
        <translation>Detektionen und iktale Kanäle des Modells auf die EEG-Seiten zeichnen.</translation>
    </message>
    <message>
        <source>Patient and Recording…</source>
        <translation>Patient und Aufzeichnung…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Grids, Strips and Shafts…</source>
        <translation>Gitter, Streifen und Tiefenelektroden…</translation>
    </message>
    <message>
        <source>Sensitivity and Filters of Single Channels…</source>
        <translation>Empfindlichkeit und Filter einzelner Kanäle…</translation>
    </message>
    <message>
        <source>Move this panel to a window of its own, or back</source>
        <translation>Diese Analyse in ein eigenes Fenster verschieben oder zurückholen</translation>
    </message>
    <message>
        <source>Put Back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Ablösen</translation>
    </message>
    <message>
        <source>Play or Stop the Video</source>
        <translation>Video abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Next Video Frame</source>
        <translation>Nächstes Videobild</translation>
    </message>
    <message>
        <source>Previous Video Frame</source>
        <translation>Voriges Videobild</translation>
    </message>
    <message>
        <source>Hours at a glance, in rows of your choice</source>
        <translation>Stunden auf einen Blick, in Zeilen Ihrer Wahl</translation>
    </message>
    <message>
        <source>Voltage, power and the model&apos;s verdicts on the head or the electrodes</source>
        <translation>Spannung, Leistung und die Urteile des Modells auf dem Kopf oder den Elektroden</translation>
    </message>
    <message>
        <source>The video at the cursor</source>
        <translation>Das Video am Cursor</translation>
    </message>
    <message>
        <source>Patient and recording</source>
        <translation>Patient und Aufzeichnung</translation>
    </message>
    <message>
        <source>Show all that the recording says about itself (I)</source>
        <translation>Alles zeigen, was die Aufzeichnung über sich angibt (I)</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Frequency in Hz</source>
        <translation>Frequenz in Hz</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>Find Seizures</source>
        <comment>a toolbar button</comment>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Train</source>
        <comment>a toolbar button</comment>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Add This Page to the Report</source>
        <translation>Diese Seite in den Bericht aufnehmen</translation>
    </message>
    <message>
        <source>As Many as Can Be Read</source>
        <translation>So viele, wie lesbar sind</translation>
    </message>
    <message>
        <source>Show Marks and Detections</source>
        <translation>Marken und Detektionen zeigen</translation>
    </message>
    <message>
        <source>Hide Identity</source>
        <translation>Identität verbergen</translation>
    </message>
    <message>
        <source>This stretch is too short for the model, or has no usable signal. Pick a longer one.</source>
        <translation>Dieser Abschnitt ist für das Modell zu kurz oder hat kein brauchbares Signal. Wählen Sie einen längeren.</translation>
    </message>
    <message>
        <source>The study has no background to compare with. Add a recording with time that is free of seizures.</source>
        <translation>Die Studie hat keinen Hintergrund zum Vergleich. Fügen Sie eine Aufzeichnung mit anfallsfreier Zeit hinzu.</translation>
    </message>
    <message>
        <source>%1 is higher</source>
        <translation>%1 ist höher</translation>
    </message>
    <message>
        <source>%1 is lower</source>
        <translation>%1 ist niedriger</translation>
    </message>
    <message>
        <source>No single feature sets this apart from the patient&apos;s background.</source>
        <translation>Kein einzelnes Merkmal unterscheidet dies vom Hintergrund des Patienten.</translation>
    </message>
    <message>
        <source>The score comes most from %1.</source>
        <translation>Der Wert stammt vor allem aus %1.</translation>
    </message>
    <message>
        <source>Against the patient&apos;s background, %1.</source>
        <translation>Gegenüber dem Hintergrund des Patienten: %1.</translation>
    </message>
    <message>
        <source>Background above the threshold (%)</source>
        <translation>Hintergrund über der Schwelle (%)</translation>
    </message>
    <message>
        <source>The threshold is set so that this share of the training background lies above it.</source>
        <translation>Die Schwelle wird so gesetzt, dass dieser Anteil des Trainingshintergrunds darüber liegt.</translation>
    </message>
    <message>
        <source>Correlation forest</source>
        <translation>Korrelationswald</translation>
    </message>
    <message>
        <source>A forest on the spectra of intracranial channels and the correlations between them (Hills 2014).</source>
        <translation>Ein Wald aus den Spektren intrakranieller Kanäle und den Korrelationen zwischen ihnen (Hills 2014).</translation>
    </message>
    <message>
        <source>The rate to which signals are resampled.</source>
        <translation>Die Rate, auf die Signale umgerechnet werden.</translation>
    </message>
    <message>
        <source>Partners of a channel</source>
        <translation>Partner eines Kanals</translation>
    </message>
    <message>
        <source>Each channel is correlated with this many that follow it; 0 takes all pairs.</source>
        <translation>Jeder Kanal wird mit so vielen folgenden korreliert; 0 nimmt alle Paare.</translation>
    </message>
    <message>
        <source>delta</source>
        <translation>Delta</translation>
    </message>
    <message>
        <source>theta</source>
        <translation>Theta</translation>
    </message>
    <message>
        <source>alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>fluctuation of %1</source>
        <translation>Schwankung von %1</translation>
    </message>
    <message>
        <source>%1 power</source>
        <translation>Leistung in %1</translation>
    </message>
    <message>
        <source>share of %1</source>
        <translation>Anteil von %1</translation>
    </message>
    <message>
        <source>wavelet band %1</source>
        <translation>Wavelet-Band %1</translation>
    </message>
    <message>
        <source>synchrony between channels</source>
        <translation>Synchronie der Kanäle</translation>
    </message>
    <message>
        <source>likeness of the channels&apos; spectra</source>
        <translation>Ähnlichkeit der Kanalspektren</translation>
    </message>
    <message>
        <source>independent activity</source>
        <translation>unabhängige Aktivität</translation>
    </message>
    <message>
        <source>ratio of faster to slower waves</source>
        <translation>Verhältnis schneller zu langsamen Wellen</translation>
    </message>
    <message>
        <source>spikiness</source>
        <translation>Spitzigkeit</translation>
    </message>
    <message>
        <source>one-sidedness of the waves</source>
        <translation>Einseitigkeit der Wellen</translation>
    </message>
    <message>
        <source>continuity</source>
        <translation>Kontinuität</translation>
    </message>
    <message>
        <source>rhythmicity</source>
        <translation>Rhythmizität</translation>
    </message>
    <message>
        <source>length of a cycle</source>
        <translation>Länge eines Zyklus</translation>
    </message>
    <message>
        <source>irregularity</source>
        <translation>Unregelmäßigkeit</translation>
    </message>
    <message>
        <source>frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>steepness</source>
        <translation>Steilheit</translation>
    </message>
    <message>
        <source>amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>The baseline has no usable signal. Choose another one.</source>
        <translation>Die Grundlinie hat kein brauchbares Signal. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The trees could not be fitted: %1. Try fewer rows or channels.</source>
        <translation>Die Bäume ließen sich nicht anpassen: %1. Versuchen Sie weniger Zeilen oder Kanäle.</translation>
    </message>
    <message>
        <source>Shrinkage</source>
        <translation>Schrumpfung</translation>
    </message>
    <message>
        <source>Higher values trust the correlations between features less.</source>
        <translation>Höhere Werte vertrauen den Korrelationen zwischen Merkmalen weniger.</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>This many of the most similar training rows vote.</source>
        <translation>So viele der ähnlichsten Trainingszeilen stimmen ab.</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <source>How many trees are grown.</source>
        <translation>Wie viele Bäume gebildet werden.</translation>
    </message>
    <message>
        <source>Depth of a tree</source>
        <translation>Tiefe eines Baums</translation>
    </message>
    <message>
        <source>A tree asks at most this many questions of a row.</source>
        <translation>Ein Baum stellt einer Zeile höchstens so viele Fragen.</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>The share of the remaining error that each tree corrects.</source>
        <translation>Der Anteil des verbleibenden Fehlers, den jeder Baum korrigiert.</translation>
    </message>
    <message>
        <source>Overruled</source>
        <translation>Überstimmt</translation>
    </message>
    <message>
        <source>Imported marks</source>
        <translation>Importierte Marken</translation>
    </message>
    <message>
        <source>The study&apos;s marks</source>
        <translation>Marken der Studie</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2. Put it back in its place.</source>
        <translation>%1 lässt sich nicht lesen: %2. Legen Sie die Datei an ihren Ort zurück.</translation>
    </message>
    <message>
        <source>%1 was made with Ictoscope %2, so the result may differ.</source>
        <translation>%1 wurde mit Ictoscope %2 erstellt, daher kann das Ergebnis abweichen.</translation>
    </message>
    <message>
        <source>%1 has changed since %2 was written. Put the original in its place.</source>
        <translation>%1 hat sich geändert, seit %2 geschrieben wurde. Legen Sie das Original an seinen Ort.</translation>
    </message>
    <message>
        <source>The marks that this model learnt from were not kept with it. Retrain it, and save the record of the new one.</source>
        <translation>Die Marken, aus denen dieses Modell gelernt hat, wurden nicht mit ihm aufbewahrt. Trainieren Sie es neu und speichern Sie das Protokoll des neuen.</translation>
    </message>
    <message>
        <source>A recording that this model learnt from has changed or left the study. Put it back, or retrain.</source>
        <translation>Eine Aufzeichnung, aus der dieses Modell gelernt hat, ist verändert oder nicht mehr in der Studie. Legen Sie sie zurück oder trainieren Sie neu.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a video. It may be damaged. Export it anew from the recorder.</source>
        <translation>%1 lässt sich nicht als Video lesen. Die Datei kann beschädigt sein. Exportieren Sie sie erneut aus dem Gerät.</translation>
    </message>
    <message>
        <source>Marks in the table: %1. Seizures among them: %2. Skipped rows: %3.</source>
        <translation>Marken in der Tabelle: %1. Davon Anfälle: %2. Übergangene Zeilen: %3.</translation>
    </message>
    <message>
        <source>Compare with a Table</source>
        <translation>Mit einer Tabelle vergleichen</translation>
    </message>
    <message>
        <source>Single Channels</source>
        <translation>Einzelne Kanäle</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>There are no events. Drag over a seizure to mark it, or press Find Seizures.</source>
        <translation>Es gibt keine Ereignisse. Ziehen Sie über einen Anfall, um ihn zu markieren, oder drücken Sie „Suchen“.</translation>
    </message>
    <message>
        <source>Found against false</source>
        <translation>Gefunden gegen falsch</translation>
    </message>
    <message>
        <source>False alarms a day</source>
        <translation>Fehlalarme pro Tag</translation>
    </message>
    <message>
        <source>False alarms in %1</source>
        <translation>Fehlalarme in %1</translation>
    </message>
    <message>
        <source>Found (%)</source>
        <translation>Gefunden (%)</translation>
    </message>
    <message>
        <source>%1, as set</source>
        <translation>%1, wie eingestellt</translation>
    </message>
    <message>
        <source>ROC of windows</source>
        <translation>ROC der Fenster</translation>
    </message>
    <message>
        <source>Delay in seconds; × is a miss</source>
        <translation>Verzögerung in s; × ist verpasst</translation>
    </message>
    <message>
        <source>Found, and how soon</source>
        <translation>Gefunden, und wie bald</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Charts or table</source>
        <translation>Diagramme oder Tabelle</translation>
    </message>
    <message>
        <source>Use This Method</source>
        <translation>Diese Methode nutzen</translation>
    </message>
    <message>
        <source>Train a model with the method of the chosen row</source>
        <translation>Ein Modell mit der Methode der gewählten Zeile trainieren</translation>
    </message>
    <message>
        <source>Save Record…</source>
        <translation>Protokoll speichern…</translation>
    </message>
    <message>
        <source>Save what it takes to repeat this comparison on the command line</source>
        <translation>Speichern, was nötig ist, um diesen Vergleich auf der Kommandozeile zu wiederholen</translation>
    </message>
    <message>
        <source>Save Record</source>
        <translation>Protokoll speichern</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Record of a run (*.json)</source>
        <translation>Protokoll eines Laufs (*.json)</translation>
    </message>
    <message>
        <source>Saving the record</source>
        <translation>Das Protokoll wird gespeichert</translation>
    </message>
    <message>
        <source>Loss; epoch %1 was kept</source>
        <translation>Verlust; Epoche %1 gilt</translation>
    </message>
    <message>
        <source>A voltage map needs several EEG electrodes in microvolts, and signal at the cursor.</source>
        <translation>Eine Spannungskarte braucht mehrere EEG-Elektroden in Mikrovolt und Signal am Cursor.</translation>
    </message>
    <message>
        <source>Seizures that both marked: %1. Only %2: %3. Only %4: %5.</source>
        <translation>Von beiden markierte Anfälle: %1. Nur %2: %3. Nur %4: %5.</translation>
    </message>
    <message>
        <source>The onsets of %1 are later by a median of %2 s (%3 to %4).</source>
        <translation>Bei %1 liegt der Beginn im Median um %2 s später (%3 bis %4).</translation>
    </message>
    <message>
        <source>A Table…</source>
        <translation>Eine Tabelle…</translation>
    </message>
    <message>
        <source>The first reader</source>
        <translation>Der erste Befunder</translation>
    </message>
    <message>
        <source>The second reader</source>
        <translation>Der zweite Befunder</translation>
    </message>
    <message>
        <source>Compare the marks with a table, without importing it</source>
        <translation>Die Marken mit einer Tabelle vergleichen, ohne sie zu importieren</translation>
    </message>
    <message>
        <source>Edges that differ by more than this are listed as a disagreement</source>
        <translation>Grenzen, die um mehr abweichen, gelten als Unstimmigkeit</translation>
    </message>
    <message>
        <source>Disagreements</source>
        <translation>Unstimmigkeiten</translation>
    </message>
    <message>
        <source>This reader&apos;s view stands. The other&apos;s mark is kept as overruled, and Ctrl+Z undoes it.</source>
        <translation>Diese Sicht gilt. Die andere Marke bleibt als überstimmt erhalten, und Strg+Z macht es rückgängig.</translation>
    </message>
    <message>
        <source>Have two readers mark the seizures under their own names, which the Marks menu sets, or compare the marks with a table.</source>
        <translation>Lassen Sie zwei Befunder die Anfälle unter ihren Namen markieren, die das Menü Marken festlegt, oder vergleichen Sie die Marken mit einer Tabelle.</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Später um</translation>
    </message>
    <message>
        <source>Agree with %1</source>
        <translation>%1 zustimmen</translation>
    </message>
    <message>
        <source>no seizure</source>
        <translation>kein Anfall</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>geklärt</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>Settle Disagreement</source>
        <translation>Unstimmigkeit klären</translation>
    </message>
    <message>
        <source>Largest loadings</source>
        <translation>Größte Ladungen</translation>
    </message>
    <message>
        <source>No model can use the montage in view, so the method keeps its own.</source>
        <translation>Kein Modell kann die gezeigte Montage nutzen, daher behält die Methode ihre eigene.</translation>
    </message>
    <message>
        <source>Against the study&apos;s background</source>
        <translation>Gegen den Hintergrund der Studie</translation>
    </message>
    <message>
        <source>Against the 10 s before</source>
        <translation>Gegen die 10 s davor</translation>
    </message>
    <message>
        <source>Against the stretch now selected</source>
        <translation>Gegen den jetzt gewählten Abschnitt</translation>
    </message>
    <message>
        <source>All frequencies</source>
        <translation>Alle Frequenzen</translation>
    </message>
    <message>
        <source>What the power is compared with</source>
        <translation>Womit die Leistung verglichen wird</translation>
    </message>
    <message>
        <source>This stretch is now the baseline. Select another one to compare with it.</source>
        <translation>Dieser Abschnitt ist jetzt die Grundlinie. Wählen Sie einen anderen, um ihn damit zu vergleichen.</translation>
    </message>
    <message>
        <source>Power against the baseline, %1</source>
        <translation>Leistung gegen die Grundlinie, %1</translation>
    </message>
    <message>
        <source>%1 (Hz)</source>
        <translation>%1 (Hz)</translation>
    </message>
    <message>
        <source>Detach the panel to see the scales.</source>
        <translation>Lösen Sie die Analyse ab, um die Skalen zu sehen.</translation>
    </message>
    <message>
        <source>No video was found for this recording. Attach one with Files.</source>
        <translation>Zu dieser Aufzeichnung wurde kein Video gefunden. Hängen Sie eines mit „Dateien“ an.</translation>
    </message>
    <message>
        <source>Share of the score (%)</source>
        <translation>Anteil am Wert (%)</translation>
    </message>
    <message>
        <source>%1, %2 SD</source>
        <translation>%1, %2 SD</translation>
    </message>
    <message>
        <source>Train a model, and pick one of its detections.</source>
        <translation>Trainieren Sie ein Modell und wählen Sie eine seiner Detektionen.</translation>
    </message>
    <message>
        <source>Pick a detection, or drag over a stretch, to see what drove its score.</source>
        <translation>Wählen Sie eine Detektion oder ziehen Sie über einen Abschnitt, um zu sehen, was seinen Wert bestimmt hat.</translation>
    </message>
    <message>
        <source>Features, and how far they lie from the background</source>
        <translation>Merkmale und ihr Abstand vom Hintergrund</translation>
    </message>
    <message>
        <source>Channels that change, in an uncertain order: %1</source>
        <translation>Kanäle, die sich ändern, in unsicherer Reihenfolge: %1</translation>
    </message>
    <message>
        <source>%1 channels at once</source>
        <translation>%1 Kanäle zugleich</translation>
    </message>
    <message>
        <source>False alarms per seizure-free hour</source>
        <translation>Fehlalarme pro anfallsfreie Stunde</translation>
    </message>
    <message>
        <source>Channels that a person marked</source>
        <translation>Von einer Person markierte Kanäle</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>The active model has not scanned this recording to its end.</source>
        <translation>Das aktive Modell hat diese Aufzeichnung nicht bis zum Ende durchsucht.</translation>
    </message>
    <message>
        <source>Export Scores</source>
        <translation>Werte exportieren</translation>
    </message>
    <message>
        <source>Exporting the scores</source>
        <translation>Die Werte werden exportiert</translation>
    </message>
    <message>
        <source>training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Write a model&apos;s score for each channel and second, as CSV.</source>
        <translation>Den Wert eines Modells für jeden Kanal und jede Sekunde als CSV schreiben.</translation>
    </message>
    <message>
        <source>Also write what it takes to repeat this: the command, the version, digests and marks.</source>
        <translation>Auch schreiben, was zur Wiederholung nötig ist: Befehl, Version, Prüfsummen und Marken.</translation>
    </message>
    <message>
        <source>Take the recordings and marks of such a record, in place of INPUT.</source>
        <translation>Statt INPUT die Aufzeichnungen und Marken eines solchen Protokolls nehmen.</translation>
    </message>
    <message>
        <source>No model is active</source>
        <translation>Kein Modell ist aktiv</translation>
    </message>
    <message>
        <source>Signal plots</source>
        <translation>Signaldiagramme</translation>
    </message>
    <message>
        <source>Readers</source>
        <translation>Befunder</translation>
    </message>
    <message>
        <source>Compare the seizures of two readers</source>
        <translation>Die Anfälle zweier Befunder vergleichen</translation>
    </message>
    <message>
        <source>Time-frequency map</source>
        <translation>Zeit-Frequenz-Karte</translation>
    </message>
    <message>
        <source>The selection&apos;s power against a baseline</source>
        <translation>Die Leistung der Auswahl gegen eine Grundlinie</translation>
    </message>
    <message>
        <source>Why this detection</source>
        <translation>Warum diese Detektion</translation>
    </message>
    <message>
        <source>The features and channels that drove the score</source>
        <translation>Die Merkmale und Kanäle, die den Wert bestimmt haben</translation>
    </message>
    <message>
        <source>The other filter is now off, since the two together would pass nothing.</source>
        <translation>Der andere Filter ist jetzt aus, da beide zusammen nichts durchließen.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vor</translation>
    </message>
    <message>
        <source>Export the Model&apos;s Scores…</source>
        <translation>Werte des Modells exportieren…</translation>
    </message>
    <message>
        <source>Save the Model&apos;s Record…</source>
        <translation>Protokoll des Modells speichern…</translation>
    </message>
    <message>
        <source>Channels per Page</source>
        <translation>Kanäle pro Seite</translation>
    </message>
    <message>
        <source>Seconds from the mark (judged in the frame)</source>
        <translation>Sekunden ab der Marke (beurteilt im Rahmen)</translation>
    </message>
    <message>
        <source>Takes part, as computed</source>
        <translation>Beteiligt, wie berechnet</translation>
    </message>
    <message>
        <source>This model of the method %1 judges all channels together, so it has no verdict by channel. Use a model of %2 or %3.</source>
        <translation>Dieses Modell der Methode %1 beurteilt alle Kanäle zusammen und hat daher kein Urteil je Kanal. Verwenden Sie ein Modell der Methode %2 oder %3.</translation>
    </message>
    <message>
        <source>%1 with %2, no.</source>
        <translation>%1 mit %2, Nr.</translation>
    </message>
    <message>
        <source>F1 is %1 by event and %2 by second. Cohen&apos;s kappa is %3, over the %4 of the recordings that either has marked.</source>
        <translation>F1 beträgt %1 nach Ereignissen und %2 nach Sekunden. Cohens Kappa beträgt %3, über die %4 der Aufzeichnungen, in denen einer von beiden markiert hat.</translation>
    </message>
    <message>
        <source>The onsets of %1 are earlier by a median of %2 s (%3 to %4).</source>
        <translation>Die Anfallsbeginne von %1 liegen im Median %2 s früher (%3 bis %4).</translation>
    </message>
    <message>
        <source>This model has very many features and does not use their components, so it has no scree plot. Choose the selection above, or train it with PCA.</source>
        <translation>Dieses Modell hat sehr viele Merkmale und verwendet ihre Komponenten nicht; daher hat es keinen Scree-Plot. Wählen Sie oben die Auswahl, oder trainieren Sie es mit PCA.</translation>
    </message>
    <message>
        <source>This needs all of the features auto, channel by channel, not stacked and without a logarithm.</source>
        <translation>Dafür sind alle Merkmale der Familie auto nötig, kanalweise, nicht gestapelt und ohne Logarithmus.</translation>
    </message>
    <message>
        <source>The guard needs the target seizure, and a signal that is not z-scored.</source>
        <translation>Der Schutz braucht das Ziel seizure und ein Signal ohne z-Standardisierung.</translation>
    </message>
    <message>
        <source>Unreviewed events and unread signal keep %1 out of the background.</source>
        <translation>Ungeprüfte Ereignisse und ungelesenes Signal halten %1 aus dem Hintergrund heraus.</translation>
    </message>
    <message>
        <source>Leave out a seizure</source>
        <translation>Anfall auslassen</translation>
    </message>
    <message>
        <source>Leave out a recording or a seizure</source>
        <translation>Aufzeichnung oder Anfall auslassen</translation>
    </message>
    <message>
        <source>The seizure at %1 overlaps one that is already marked. Both marks will be there, and count as one seizure.</source>
        <translation>Der Anfall bei %1 überlappt einen bereits markierten. Beide Marken bleiben und zählen als ein Anfall.</translation>
    </message>
    <message>
        <source>%1 marks a seizure that its original does not. It is not counted.</source>
        <translation>%1 markiert einen Anfall, der im Original nicht markiert ist. Er wird nicht gezählt.</translation>
    </message>
    <message>
        <source>clip only</source>
        <translation>nur Kopie</translation>
    </message>
    <message>
        <source>%1 shares recordings with another input. Each is taken once, with that one.</source>
        <translation>%1 teilt Aufzeichnungen mit einer anderen Eingabe. Jede wird einmal verwendet, und zwar mit jener.</translation>
    </message>
    <message>
        <source>%1 repeats signal of %2, which is taken once.</source>
        <translation>%1 wiederholt Signal von %2, das nur einmal verwendet wird.</translation>
    </message>
    <message>
        <source>%1 is left out, because its study keeps it as a test set.</source>
        <translation>%1 wird ausgelassen, weil die Studie diese Aufzeichnung als Testdaten zurückhält.</translation>
    </message>
    <message>
        <source>The side of a seizure was also set elsewhere, to &quot;%1&quot;. It is now &quot;%2&quot;. Check it in the report.</source>
        <translation>Die Seite eines Anfalls wurde auch anderswo gesetzt, auf „%1“. Sie ist jetzt „%2“. Prüfen Sie sie im Bericht.</translation>
    </message>
    <message>
        <source>The report&apos;s text was also changed elsewhere. Both versions have been kept; read it through.</source>
        <translation>Der Text des Berichts wurde auch anderswo geändert. Beide Fassungen wurden behalten; lesen Sie ihn durch.</translation>
    </message>
    <message>
        <source>Edits from an earlier run have not been saved yet. They are kept, and tried again at the next opening.</source>
        <translation>Änderungen aus einem früheren Programmlauf sind noch nicht gespeichert. Sie bleiben erhalten, und beim nächsten Öffnen wird es erneut versucht.</translation>
    </message>
    <message>
        <source>This is one of %1 marks of one seizure. The filter Marks lists them all.</source>
        <translation>Dies ist eine von %1 Marken eines Anfalls. Der Filter „Marken“ listet alle auf.</translation>
    </message>
    <message>
        <source>The recording that this clip was cut from has no such mark, so it is not counted. If it is a seizure, mark it there.</source>
        <translation>Die Aufzeichnung, aus der dieser Ausschnitt stammt, hat keine solche Marke, daher wird sie nicht gezählt. Wenn es ein Anfall ist, markieren Sie ihn dort.</translation>
    </message>
    <message>
        <source>learnt from %1 of %2 recordings</source>
        <translation>gelernt aus %1 von %2 Aufzeichnungen</translation>
    </message>
    <message>
        <source>It has learnt from: %1.
It has not seen: %2.</source>
        <translation>Es hat gelernt aus: %1.
Es hat nicht gesehen: %2.</translation>
    </message>
    <message>
        <source>Which Patient?</source>
        <translation>Welcher Patient?</translation>
    </message>
    <message>
        <source>Each folder or study is taken for one patient, and a window shows one at a time.</source>
        <translation>Jeder Ordner und jede Studie gilt als ein Patient, und ein Fenster zeigt jeweils einen.</translation>
    </message>
    <message>
        <source>All together, because they are one patient&apos;s</source>
        <translation>Alle zusammen, weil sie zu einem Patienten gehören</translation>
    </message>
    <message>
        <source>The last edits are still being saved. This message closes once they are.</source>
        <translation>Die letzten Änderungen werden noch gespeichert. Diese Meldung schließt sich danach.</translation>
    </message>
    <message>
        <source>The detector learns the marked seizures of the ticked recordings. It learns their other time as background. Those that you untick stay out, as a test set.</source>
        <translation>Der Detektor lernt die markierten Anfälle der angekreuzten Aufzeichnungen. Ihre übrige Zeit lernt er als Hintergrund. Was Sie abwählen, bleibt als Testdaten außen vor.</translation>
    </message>
    <message>
        <source>%1; kept as a test set</source>
        <translation>%1; als Testdaten zurückgehalten</translation>
    </message>
    <message>
        <source>%1 marks</source>
        <translation>%1 Marken</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>It repeats signal of %1, where its seizures are counted.</source>
        <translation>Sie wiederholt Signal von %1, wo ihre Anfälle gezählt werden.</translation>
    </message>
    <message>
        <source>None of the files that it has learnt from is in this report.</source>
        <translation>Keine der Dateien, aus denen es gelernt hat, ist in diesem Bericht.</translation>
    </message>
    <message>
        <source>What it detects in the recordings that it has learnt from is no test of it. Their numbers: %1.</source>
        <translation>Was es in den Aufzeichnungen erkennt, aus denen es gelernt hat, ist kein Test. Ihre Nummern: %1.</translation>
    </message>
    <message>
        <source>%1, which repeats signal of no. %2</source>
        <translation>%1, wiederholt Signal von Nr. %2</translation>
    </message>
    <message>
        <source>Seizures that it has learnt from: %1, which last %2. It has also learnt from %3 of background.</source>
        <translation>Anfälle, aus denen es gelernt hat: %1, mit einer Dauer von %2. Es hat außerdem aus %3 Hintergrund gelernt.</translation>
    </message>
    <message>
        <source>This recording is kept as a test set, so no model learns from it. Tick it in Train to change that.</source>
        <translation>Diese Aufzeichnung wird als Testdaten zurückgehalten, daher lernt kein Modell aus ihr. Kreuzen Sie sie unter „Trainieren“ an, um das zu ändern.</translation>
    </message>
    <message>
        <source>The study has been left.</source>
        <translation>Die Studie wurde verlassen.</translation>
    </message>
    <message>
        <source>The recording has been relinked.</source>
        <translation>Die Aufzeichnung wurde neu verknüpft.</translation>
    </message>
    <message>
        <source>The model does not fit this recording, so new signal is shown but raises no alert.</source>
        <translation>Das Modell passt nicht zu dieser Aufzeichnung; neues Signal wird angezeigt, löst aber keinen Alarm aus.</translation>
    </message>
    <message>
        <source>The highlighted channels were chosen in another recording, so this mark is on all channels.</source>
        <translation>Die hervorgehobenen Kanäle wurden in einer anderen Aufzeichnung gewählt, daher gilt diese Marke für alle Kanäle.</translation>
    </message>
    <message>
        <source>The highlighted event was off the page, so nothing has changed. It is now shown.</source>
        <translation>Das hervorgehobene Ereignis lag außerhalb der Seite, daher wurde nichts geändert. Es wird jetzt gezeigt.</translation>
    </message>
    <message>
        <source>The mark is deleted, but another still marks this seizure.</source>
        <translation>Die Marke ist gelöscht, aber eine andere markiert diesen Anfall noch.</translation>
    </message>
    <message>
        <source>The onset has been moved here from %1.</source>
        <translation>Der Beginn wurde von %1 hierher verschoben.</translation>
    </message>
    <message>
        <source>This is a seizure of its own, so the one after it has its onset back.</source>
        <translation>Dies ist ein eigener Anfall, daher hat der folgende seinen Beginn zurück.</translation>
    </message>
    <message>
        <source>Pick the first of the two seizures.</source>
        <translation>Wählen Sie den ersten der beiden Anfälle.</translation>
    </message>
    <message>
        <source>No seizure or detection follows this one within %1 of signal.</source>
        <translation>Innerhalb von %1 Signal folgt diesem kein Anfall und keine Detektion.</translation>
    </message>
    <message>
        <source>Join Seizures</source>
        <translation>Anfälle verbinden</translation>
    </message>
    <message>
        <source>Joined with the event at %1. They are now one seizure.</source>
        <translation>Mit dem Ereignis bei %1 verbunden. Sie sind jetzt ein Anfall.</translation>
    </message>
    <message>
        <source>Point into a seizure of your own, at the time where the second one starts.</source>
        <translation>Zeigen Sie in einen eigenen Anfall, auf den Zeitpunkt, an dem der zweite beginnt.</translation>
    </message>
    <message>
        <source>Split Seizure</source>
        <translation>Anfall teilen</translation>
    </message>
    <message>
        <source>They are now two seizures. Press E where the first one ends.</source>
        <translation>Es sind jetzt zwei Anfälle. Drücken Sie E am Ende des ersten.</translation>
    </message>
    <message>
        <source>Your mark is split, but another mark reaches over both parts, so they still count as one seizure.</source>
        <translation>Ihre Marke ist geteilt, aber eine andere Marke reicht über beide Teile, daher zählen sie weiter als ein Anfall.</translation>
    </message>
    <message>
        <source>There is no other background, so these unread recordings are taught as such: %1. Look through them for seizures.</source>
        <translation>Es gibt keinen anderen Hintergrund, daher werden diese ungelesenen Aufzeichnungen als solcher gelehrt: %1. Sehen Sie sie auf Anfälle durch.</translation>
    </message>
    <message>
        <source>The model %1 has been deleted in another window.</source>
        <translation>Das Modell %1 wurde in einem anderen Fenster gelöscht.</translation>
    </message>
    <message>
        <source>The bad channels or the channels&apos; kinds have been changed in another window, and now hold here too.</source>
        <translation>Die gestörten Kanäle oder die Kanalarten wurden in einem anderen Fenster geändert und gelten jetzt auch hier.</translation>
    </message>
    <message>
        <source>How many to list for each patient; 20 unless given.</source>
        <translation>Wie viele je Patient aufgelistet werden; ohne Angabe 20.</translation>
    </message>
    <message>
        <source>Following has stopped after %1 of signal, because the file no longer grows.</source>
        <translation>Das Verfolgen wurde nach %1 Signal beendet, weil die Datei nicht mehr wächst.</translation>
    </message>
    <message>
        <source>A baseline recording is one patient&apos;s, and the inputs are %1 patients. Give one at a time.</source>
        <translation>Eine Vergleichsaufzeichnung gehört zu einem Patienten, und die Eingaben sind %1 Patienten. Geben Sie jeweils einen an.</translation>
    </message>
    <message>
        <source>One row a channel, over all seizures of a patient.</source>
        <translation>Eine Zeile je Kanal, über alle Anfälle eines Patienten.</translation>
    </message>
    <message>
        <source>Compare with the background of this recording, or with study that of the patient&apos;s inputs.</source>
        <translation>Mit dem Hintergrund dieser Aufzeichnung vergleichen, oder mit study mit dem der Eingaben des Patienten.</translation>
    </message>
    <message>
        <source>%1 is %2 here, not %3. %4</source>
        <translation>%1 ist hier %2, nicht %3. %4</translation>
    </message>
    <message>
        <source>Train on several patients without a warning. Each folder or study is one.</source>
        <translation>Ohne Warnung an mehreren Patienten trainieren. Jeder Ordner und jede Studie ist einer.</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>Join with the Next Seizure</source>
        <translation>Mit dem nächsten Anfall verbinden</translation>
    </message>
    <message>
        <source>Split Seizure at Cursor</source>
        <translation>Anfall am Cursor teilen</translation>
    </message>
    <message>
        <source>The inputs are %1 patients. Each gets a report of their own in this file.</source>
        <translation>Die Eingaben sind %1 Patienten. Jeder erhält in dieser Datei einen eigenen Bericht.</translation>
    </message>
    <message>
        <source>Edits that had not been saved when the program last ended have now been saved.</source>
        <translation>Änderungen, die beim letzten Programmende nicht gespeichert waren, sind jetzt gespeichert.</translation>
    </message>
    <message>
        <source>Its marks were made on other signal under this name. Check that they are this patient&apos;s, and still fit.</source>
        <translation>Ihre Marken wurden unter diesem Namen auf einem anderen Signal gesetzt. Prüfen Sie, ob sie zu diesem Patienten gehören und noch passen.</translation>
    </message>
    <message>
        <source>%1 has grown since it was opened. What it has gained is not in this report.</source>
        <translation>%1 ist seit dem Öffnen gewachsen. Was hinzugekommen ist, steht nicht in diesem Bericht.</translation>
    </message>
    <message>
        <source>None of these recordings is one that the study was saved with, so its report and marks may be another patient&apos;s. Read them before you use them.</source>
        <translation>Mit keiner dieser Aufzeichnungen wurde die Studie gespeichert. Ihr Bericht und ihre Marken können daher zu einem anderen Patienten gehören. Lesen Sie sie, bevor Sie sie verwenden.</translation>
    </message>
    <message>
        <source>%1 has been renamed to %2. Its marks go with it.</source>
        <translation>%1 wurde in %2 umbenannt. Die Marken ziehen mit.</translation>
    </message>
    <message>
        <source>the end of one</source>
        <translation>das Ende eines Anfalls</translation>
    </message>
    <message>
        <source>A seizure in this clip lies partly in another file, and a clip holds only one. Export that part too.</source>
        <translation>Ein Anfall in diesem Ausschnitt liegt zum Teil in einer anderen Datei, und ein Ausschnitt umfasst nur eine. Exportieren Sie auch jenen Teil.</translation>
    </message>
    <message>
        <source>across files</source>
        <translation>über mehrere Dateien</translation>
    </message>
    <message>
        <source>Scored by event, with 95% intervals. Seizures under 90 s apart are one event. A rate is unknown where too few seizures or hours are behind it.</source>
        <translation>Nach Ereignissen bewertet, mit 95-%-Intervallen. Anfälle mit weniger als 90 s Abstand sind ein Ereignis. Eine Rate ist unbekannt, wenn zu wenige Anfälle oder Stunden dahinterstehen.</translation>
    </message>
    <message>
        <source>Following %1.</source>
        <translation>%1 wird verfolgt.</translation>
    </message>
    <message>
        <source>%1 has not grown for half a minute. Following goes on.</source>
        <translation>%1 ist seit einer halben Minute nicht gewachsen. Das Verfolgen geht weiter.</translation>
    </message>
    <message>
        <source>Marks go into the recording that a clip was cut from, so the page has turned to the same signal there.</source>
        <translation>Marken kommen in die Aufzeichnung, aus der ein Ausschnitt stammt. Die Seite zeigt daher jetzt dasselbe Signal dort.</translation>
    </message>
    <message>
        <source>This seizure mark was made by %1. Delete it all the same?</source>
        <translation>Diese Anfallsmarke stammt von %1. Trotzdem löschen?</translation>
    </message>
    <message>
        <source>This seizure reaches the end of a recording that is still running, so only its start is marked. Press E where it ends.</source>
        <translation>Dieser Anfall reicht bis zum Ende einer noch laufenden Aufzeichnung, daher ist nur sein Beginn markiert. Drücken Sie E, wo er endet.</translation>
    </message>
    <message>
        <source>The study&apos;s folder cannot be written or has been moved, so its settings and models are saved in %1.</source>
        <translation>Der Ordner der Studie ist nicht beschreibbar oder wurde verschoben. Ihre Einstellungen und Modelle werden daher in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Work that was kept for other recordings under these names is not shown here. It comes back when those are opened.</source>
        <translation>Arbeit, die für andere Aufzeichnungen unter diesen Namen aufbewahrt wurde, wird hier nicht gezeigt. Sie kehrt zurück, wenn jene geöffnet werden.</translation>
    </message>
    <message>
        <source>grid-rows cannot be &quot;%1&quot;. Give auto, none, or a list such as G:8,LG:4.</source>
        <translation>grid-rows kann nicht „%1“ sein. Geben Sie auto, none oder eine Liste wie G:8,LG:4 an.</translation>
    </message>
    <message>
        <source>Rows of grids</source>
        <translation>Reihen der Gitter</translation>
    </message>
    <message>
        <source>No pair reaches from one row of a grid to the next. With auto, the study&apos;s shapes or the contacts&apos; positions give the rows; G:8 gives the grid G rows of 8, and none pairs all consecutive numbers.</source>
        <translation>Kein Paar reicht von einer Reihe eines Gitters in die nächste. Bei auto ergeben sich die Reihen aus den Formen der Studie oder den Positionen der Kontakte; G:8 gibt dem Gitter G Reihen von 8, und none paart alle aufeinanderfolgenden Nummern.</translation>
    </message>
    <message>
        <source>%1 has no table of detections, so its time is not scored.</source>
        <translation>Zu %1 gibt es keine Tabelle der Detektionen, daher wird ihre Zeit nicht bewertet.</translation>
    </message>
    <message>
        <source>A label in EDF+ has at most 16 characters. Channels whose label is shortened: %1, such as %2 to %3.</source>
        <translation>Ein Kanalname hat in EDF+ höchstens 16 Zeichen. Kanäle, deren Name gekürzt wird: %1, etwa %2 zu %3.</translation>
    </message>
    <message>
        <source>Values of %1 that are thousands of times its others, and are clipped so that those stay exact: %2.</source>
        <translation>Werte von %1, die das Tausendfache der übrigen betragen und begrenzt werden, damit jene genau bleiben: %2.</translation>
    </message>
    <message>
        <source>It has no events table of its own, and inherits %1.</source>
        <translation>Sie hat keine eigene Ereignistabelle und erbt %1.</translation>
    </message>
    <message>
        <source>It has no events table of its own. %1 is another recording&apos;s, and is not read. If it holds this one&apos;s marks too, import it.</source>
        <translation>Sie hat keine eigene Ereignistabelle. %1 gehört zu einer anderen Aufzeichnung und wird nicht gelesen. Importieren Sie die Tabelle, falls sie auch die Marken dieser Aufzeichnung enthält.</translation>
    </message>
    <message>
        <source>Its marks were saved by an older version, which followed the recorder&apos;s clock where that drifted or was set back. They may now lie up to %1 off. Check them against the traces.</source>
        <translation>Ihre Marken wurden von einer älteren Version gespeichert, die der Uhr des Geräts auch folgte, wenn diese abwich oder zurückgestellt wurde. Sie können jetzt um bis zu %1 verschoben sein. Prüfen Sie sie an den Kurven.</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>No column says what the rows are, and the file is named after a task, so they are taken as its trials. If they are seizures, add a column trial_type that says so.</source>
        <translation>Keine Spalte sagt, was die Zeilen sind, und die Datei ist nach einer Aufgabe benannt. Sie gelten daher als deren Durchgänge. Sind es Anfälle, fügen Sie eine Spalte trial_type hinzu, die das sagt.</translation>
    </message>
    <message>
        <source>Notes that reach beyond the signal: %1, such as &quot;%2&quot; at %3 s. The file may have been cut short, or the notes may be another recording&apos;s.</source>
        <translation>Notizen, die über das Signal hinausreichen: %1, etwa „%2“ bei %3 s. Die Datei ist vielleicht abgeschnitten, oder die Notizen gehören zu einer anderen Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1, by the type that its file states</source>
        <translation>%1, nach dem Typ, den die Datei angibt</translation>
    </message>
    <message>
        <source>it is too large to be read as text</source>
        <translation>sie ist zu groß, um als Text gelesen zu werden</translation>
    </message>
    <message>
        <source>its line %1 holds something that is no number</source>
        <translation>ihre Zeile %1 enthält etwas, das keine Zahl ist</translation>
    </message>
    <message>
        <source>The last line of %1 has no end, so that file may have been cut short.</source>
        <translation>Die letzte Zeile von %1 hat kein Ende, daher ist diese Datei vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>its line %1 holds %2 numbers and not %3</source>
        <translation>ihre Zeile %1 enthält %2 Zahlen statt %3</translation>
    </message>
    <message>
        <source>it holds %1 channels, and its header describes %2</source>
        <translation>sie enthält %1 Kanäle, und ihr Kopf beschreibt %2</translation>
    </message>
    <message>
        <source>It names the file %1, which belongs to %2.</source>
        <translation>Sie nennt die Datei %1, die zu %2 gehört.</translation>
    </message>
    <message>
        <source>%1 holds spectra rather than samples. Export it again as a time series.</source>
        <translation>%1 enthält Spektren statt Messwerten. Exportieren Sie die Datei erneut als Zeitreihe.</translation>
    </message>
    <message>
        <source>The recording holds more than %1 MiB of samples. Save it in several parts, or export it as EDF.</source>
        <translation>Die Aufzeichnung enthält mehr als %1 MiB an Messwerten. Speichern Sie sie in mehreren Teilen, oder exportieren Sie sie als EDF.</translation>
    </message>
    <message>
        <source>its header counts %1 channels and lists %2</source>
        <translation>ihr Kopf zählt %1 Kanäle und führt %2 auf</translation>
    </message>
    <message>
        <source>The header counts %1 channels and lists %2. The samples fit %3, and are read so. Check the channels&apos; names.</source>
        <translation>Der Kopf zählt %1 Kanäle und führt %2 auf. Die Messwerte passen zu %3 und werden so gelesen. Prüfen Sie die Namen der Kanäle.</translation>
    </message>
    <message>
        <source>it is longer than its header says</source>
        <translation>sie ist länger, als ihr Kopf angibt</translation>
    </message>
    <message>
        <source>Notes in %1 whose time cannot be read, and that are left out: %2, such as &quot;%3&quot;.</source>
        <translation>Notizen in %1, deren Zeit nicht lesbar ist und die ausgelassen werden: %2, etwa „%3“.</translation>
    </message>
    <message>
        <source>Notes in %1 whose length cannot be read, and that are kept as points: %2, such as &quot;%3&quot;.</source>
        <translation>Notizen in %1, deren Dauer nicht lesbar ist und die als Punkte bleiben: %2, etwa „%3“.</translation>
    </message>
    <message>
        <source>Notes in %1 whose clock time does not fit, and that are placed by the time recorded: %2, such as &quot;%3&quot;.</source>
        <translation>Notizen in %1, deren Uhrzeit nicht passt und die nach der aufgezeichneten Zeit gesetzt werden: %2, etwa „%3“.</translation>
    </message>
    <message>
        <source>Its table of times goes on after the last sample, so it may have been cut short.</source>
        <translation>Ihre Zeittabelle reicht über den letzten Messwert hinaus, daher ist sie vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>Its list of events is missing or cannot be read, so it may have been cut short.</source>
        <translation>Ihre Ereignisliste fehlt oder ist nicht lesbar, daher ist sie vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>Events whose type is empty or a MATLAB object, and that are shown as &quot;?&quot;: %1. Save the types as characters if any of them is a seizure.</source>
        <translation>Ereignisse, deren Typ leer oder ein MATLAB-Objekt ist und die als „?“ erscheinen: %1. Speichern Sie die Typen als Zeichen, falls ein Anfall darunter ist.</translation>
    </message>
    <message>
        <source>It has %1 channels and names for %2, so they are only numbered.</source>
        <translation>Sie hat %1 Kanäle und Namen für %2, daher werden die Kanäle nur nummeriert.</translation>
    </message>
    <message>
        <source>Some names or types of its channels are MATLAB objects, which cannot be read.</source>
        <translation>Einige Namen oder Typen ihrer Kanäle sind MATLAB-Objekte, die nicht gelesen werden können.</translation>
    </message>
    <message>
        <source>It names the file %1, but %2 lies beside it under its own name, and is read instead.</source>
        <translation>Sie nennt die Datei %1, aber %2 liegt unter ihrem eigenen Namen daneben und wird stattdessen gelesen.</translation>
    </message>
    <message>
        <source>It shares the file %1 with %2. If it is meant to be another recording, its own file is missing.</source>
        <translation>Sie teilt die Datei %1 mit %2. Soll sie eine andere Aufzeichnung sein, so fehlt ihre eigene Datei.</translation>
    </message>
    <message>
        <source>its packed numbers are damaged or fail their checksum</source>
        <translation>ihre gepackten Zahlen sind beschädigt oder passen nicht zur Prüfsumme</translation>
    </message>
    <message>
        <source>the lengths of its variables do not fit together</source>
        <translation>die Längen ihrer Variablen passen nicht zusammen</translation>
    </message>
    <message>
        <source>%1 holds too many variables, cells or texts. Save only the recording in it, or export that as EDF.</source>
        <translation>%1 enthält zu viele Variablen, Zellen oder Texte. Speichern Sie nur die Aufzeichnung darin, oder exportieren Sie diese als EDF.</translation>
    </message>
    <message>
        <source>%1 may hold one channel with decimal commas, or two channels of whole numbers. Put a first line with the channels&apos; names into it.</source>
        <translation>%1 kann einen Kanal mit Dezimalkommas oder zwei Kanäle mit ganzen Zahlen enthalten. Fügen Sie eine erste Zeile mit den Namen der Kanäle ein.</translation>
    </message>
    <message>
        <source>Its row %1 does not hold %2 numbers, and is left out.</source>
        <translation>Ihre Zeile %1 enthält nicht %2 Zahlen und wird ausgelassen.</translation>
    </message>
    <message>
        <source>These series only count the time or the rows, or hold no numbers, and are left out: %1.</source>
        <translation>Diese Reihen zählen nur die Zeit oder die Zeilen oder enthalten keine Zahlen und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>%1 says that it has %2 samples a second, and not %3. Give that rate, or take the times or the rate out of the file.</source>
        <translation>%1 gibt %2 Messwerte pro Sekunde an, nicht %3. Geben Sie diese Rate an, oder entfernen Sie die Zeiten oder die Rate aus der Datei.</translation>
    </message>
    <message>
        <source>If the series that was left out is in seconds, the rate is %1 Hz and not %2 Hz.</source>
        <translation>Wenn die ausgelassene Reihe Sekunden angibt, beträgt die Rate %1 Hz und nicht %2 Hz.</translation>
    </message>
    <message>
        <source>The file gives some channels the unit %1, which is used for them in place of %2.</source>
        <translation>Die Datei gibt einigen Kanälen die Einheit %1, die für diese statt %2 verwendet wird.</translation>
    </message>
    <message>
        <source>%1 has channels at different rates. Export it as EDF+ from the recorder&apos;s own review program.</source>
        <translation>%1 hat Kanäle mit verschiedenen Raten. Exportieren Sie die Datei mit dem Befundungsprogramm des Geräts als EDF+.</translation>
    </message>
    <message>
        <source>its number of channels does not fit the size of its samples</source>
        <translation>ihre Kanalzahl passt nicht zur Größe ihrer Messwerte</translation>
    </message>
    <message>
        <source>%1 is damaged, or is a compressed or older kind of Micromed file, which Ictoscope does not read. Export it as EDF+ from the recorder&apos;s own review program.</source>
        <translation>%1 ist beschädigt oder eine komprimierte oder ältere Micromed-Datei, die Ictoscope nicht liest. Exportieren Sie sie mit dem Befundungsprogramm des Geräts als EDF+.</translation>
    </message>
    <message>
        <source>its blocks of samples run into each other</source>
        <translation>ihre Blöcke von Messwerten überschneiden sich</translation>
    </message>
    <message>
        <source>One of its sample times cannot be read, so a gap may be missing.</source>
        <translation>Eine ihrer Zeitangaben ist nicht lesbar, daher fehlt vielleicht eine Lücke.</translation>
    </message>
    <message>
        <source>Its channels&apos; names are in Persyst&apos;s channel map &quot;%1&quot;, which is not in the file, so they are only numbered. Export it again with the map.</source>
        <translation>Die Namen ihrer Kanäle stehen in Persysts Kanalbelegung „%1“, die nicht in der Datei ist. Die Kanäle werden daher nur nummeriert. Exportieren Sie die Datei erneut mit der Belegung.</translation>
    </message>
    <message>
        <source>Channels that it gives no name, and that are only numbered: %1.</source>
        <translation>Kanäle ohne Namen, die nur nummeriert werden: %1.</translation>
    </message>
    <message>
        <source>The samples of %1 fail the header&apos;s checksum, so they are damaged or another recording&apos;s.</source>
        <translation>Die Messwerte von %1 passen nicht zur Prüfsumme des Kopfes. Sie sind beschädigt oder gehören zu einer anderen Aufzeichnung.</translation>
    </message>
    <message>
        <source>They are shown as gaps, and no detector judges that time in those channels.</source>
        <translation>Sie erscheinen als Lücken, und kein Detektor beurteilt diese Zeit in diesen Kanälen.</translation>
    </message>
    <message>
        <source>%1 is not used, because %2. What it should say of this recording is unknown. Fetch or correct it.</source>
        <translation>%1 wird nicht verwendet: %2. Was die Datei über diese Aufzeichnung sagen soll, ist unbekannt. Laden oder berichtigen Sie sie.</translation>
    </message>
    <message>
        <source>it has not been fetched</source>
        <translation>sie wurde nicht heruntergeladen</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>it has no rows under a column &quot;%1&quot;</source>
        <translation>sie hat keine Zeilen unter einer Spalte „%1“</translation>
    </message>
    <message>
        <source>its line %1 has more cells than the header</source>
        <translation>ihre Zeile %1 hat mehr Zellen als die Kopfzeile</translation>
    </message>
    <message>
        <source>%1 gives %2 the status &quot;%3&quot;, which is neither good nor bad. It is taken as good.</source>
        <translation>%1 gibt %2 den Status „%3“, der weder good noch bad ist. Der Kanal gilt als gut.</translation>
    </message>
    <message>
        <source>it names none of the recording&apos;s channels</source>
        <translation>sie nennt keinen Kanal der Aufzeichnung</translation>
    </message>
    <message>
        <source>%1 gives positions that are no numbers, such as that of %2.</source>
        <translation>%1 enthält Positionen, die keine Zahlen sind, etwa die von %2.</translation>
    </message>
    <message>
        <source>its acq_time &quot;%1&quot; is no time such as 2020-01-31T23:59:59</source>
        <translation>ihre acq_time „%1“ ist keine Zeit wie 2020-01-31T23:59:59</translation>
    </message>
    <message>
        <source>it is not JSON</source>
        <translation>sie ist kein JSON</translation>
    </message>
    <message>
        <source>The data set gives it a rate of %1 Hz, and its header %2 Hz, which is used.</source>
        <translation>Der Datensatz gibt ihr eine Rate von %1 Hz und ihr Kopf %2 Hz; letztere gilt.</translation>
    </message>
    <message>
        <source>The data set gives it a length of %1, but it holds %2. It may have been cut short.</source>
        <translation>Der Datensatz gibt ihr eine Länge von %1, sie enthält aber %2. Vielleicht ist sie abgeschnitten.</translation>
    </message>
    <message>
        <source>Its clock was set back by %1 at %2 from the start. The signal goes on without a gap, and times are shown as if the clock had run on. Times it was set back: %3.</source>
        <translation>Ihre Uhr wurde %2 nach dem Beginn um %1 zurückgestellt. Das Signal geht ohne Lücke weiter, und die Zeiten erscheinen, als wäre die Uhr weitergelaufen. So oft wurde sie zurückgestellt: %3.</translation>
    </message>
    <message>
        <source>Recording started anew at %1 from the start, and no clock says how much later. The parts are shown joined, so times after that may be too early. Such joins: %2.</source>
        <translation>%1 nach dem Beginn wurde die Aufzeichnung neu gestartet, und keine Uhr sagt, wie viel später. Die Teile erscheinen aneinandergefügt, daher können die Zeiten danach zu früh sein. Solche Stellen: %2.</translation>
    </message>
    <message>
        <source>Its clock and its count of samples drift apart by up to %1. Times follow the samples, so those of a ward&apos;s log may be off by that much.</source>
        <translation>Ihre Uhr und die Zahl ihrer Messwerte weichen um bis zu %1 voneinander ab. Die Zeiten folgen den Messwerten, daher können die eines Stationsprotokolls um so viel abweichen.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>ECG pause</source>
        <translation>EKG-Pause</translation>
    </message>
    <message>
        <source>The clock of %1 starts anew within the file, so its frames cannot be placed in time. Export it anew from the recorder, or as MP4.</source>
        <translation>Die Uhr von %1 beginnt innerhalb der Datei neu, daher lassen sich die Bilder zeitlich nicht einordnen. Exportieren Sie das Video erneut aus dem Gerät oder als MP4.</translation>
    </message>
    <message>
        <source>A video file before %1 is missing or cannot be read, so its time is unknown. Give it a start with Files.</source>
        <translation>Eine Videodatei vor %1 fehlt oder ist nicht lesbar, daher ist die Zeit dieser Datei unbekannt. Geben Sie ihr unter „Dateien“ einen Beginn.</translation>
    </message>
    <message>
        <source>An earlier file is missing or cut short. This one is placed by the usual length of the files.</source>
        <translation>Eine frühere Datei fehlt oder ist abgeschnitten. Diese wird nach der üblichen Länge der Dateien eingeordnet.</translation>
    </message>
    <message>
        <source>The video lasts %1 and the recording %2, so the two may be out of step. Check it, and set its start with Files.</source>
        <translation>Das Video dauert %1 und die Aufzeichnung %2, daher laufen beide vielleicht nicht gleich. Prüfen Sie das, und legen Sie den Beginn unter „Dateien“ fest.</translation>
    </message>
    <message>
        <source>The video has a break here. This is its last frame before that.</source>
        <translation>Das Video ist hier unterbrochen. Dies ist das letzte Bild davor.</translation>
    </message>
    <message>
        <source>Found in the ECG. A loose lead can look the same, so check the trace.</source>
        <translation>Im EKG gefunden. Ein loses Kabel kann ebenso aussehen; prüfen Sie die Kurve.</translation>
    </message>
    <message>
        <source>The first samples of each channel</source>
        <translation>Die ersten Messwerte jedes Kanals</translation>
    </message>
    <message>
        <source>At this rate they last %1.</source>
        <translation>Bei dieser Rate dauern sie %1.</translation>
    </message>
    <message>
        <source>By the file, the rate is %1 Hz.</source>
        <translation>Laut Datei beträgt die Rate %1 Hz.</translation>
    </message>
    <message>
        <source>The first file starts with the recording. Each of the others goes by its own clock, or else follows the one above it, unless you give it a start.</source>
        <translation>Die erste Datei beginnt mit der Aufzeichnung. Jede weitere richtet sich nach ihrer eigenen Uhr oder folgt der darüber, sofern Sie ihr keinen Beginn geben.</translation>
    </message>
    <message>
        <source>The unit of the numbers, such as uV, mV or V, where the file states none; uV unless given.</source>
        <translation>Die Einheit der Zahlen, etwa uV, mV oder V, sofern die Datei keine nennt; ohne Angabe uV.</translation>
    </message>
    <message>
        <source>Missing samples stay gaps in Ictoscope. Other programs show the last value there, under an annotation &quot;%1&quot;.</source>
        <translation>Fehlende Abtastwerte bleiben in Ictoscope Lücken. Andere Programme zeigen dort den letzten Wert, unter einer Annotation „%1“.</translation>
    </message>
    <message>
        <source>%1 says that its markers are those of %2. Check that they are this recording&apos;s.</source>
        <translation>%1 gibt an, dass ihre Marker zu %2 gehören. Prüfen Sie, ob es die dieser Aufzeichnung sind.</translation>
    </message>
    <message>
        <source>The header gives it a length of %1, but its samples last %2 at its rate.</source>
        <translation>Der Dateikopf nennt eine Länge von %1, aber die Abtastwerte dauern bei ihrer Rate %2.</translation>
    </message>
    <message>
        <source>The commas in its numbers are taken as decimal marks, though they could set off thousands.</source>
        <translation>Die Kommas in den Zahlen gelten als Dezimalzeichen, obwohl sie auch Tausender abtrennen könnten.</translation>
    </message>
    <message>
        <source>%1 has twice as many cells as names, so its commas may be decimal marks too. Save it with semicolons or tabs between the cells.</source>
        <translation>%1 hat doppelt so viele Zellen wie Namen; die Kommas könnten also auch Dezimalzeichen sein. Speichern Sie die Datei mit Semikolons oder Tabulatoren zwischen den Zellen.</translation>
    </message>
    <message>
        <source>Its series %1 rises like a time and jumps, so there may be a pause. Head it &quot;time&quot; to have that shown as a gap.</source>
        <translation>Die Reihe %1 steigt wie eine Zeit und springt; es könnte also eine Pause geben. Überschreiben Sie sie mit „time“, damit diese als Lücke erscheint.</translation>
    </message>
    <message>
        <source>Jumps in its times: %1. A pause of over a second starts a new file.</source>
        <translation>Sprünge in den Zeiten: %1. Nach einer Pause von über einer Sekunde beginnt eine neue Datei.</translation>
    </message>
    <message>
        <source>It gives two start times, %1 and %2; the first is used.</source>
        <translation>Die Datei nennt zwei Startzeiten, %1 und %2; es gilt die erste.</translation>
    </message>
    <message>
        <source>all channels</source>
        <translation>alle Kanäle</translation>
    </message>
    <message>
        <source>Samples are missing (NaN) in %1.</source>
        <translation>Es fehlen Abtastwerte (NaN): %1.</translation>
    </message>
    <message>
        <source>Samples are missing (NaN) in %1, first at %2, and for up to %3 in one channel.</source>
        <translation>Es fehlen Abtastwerte (NaN): %1, zuerst bei %2 und in einem Kanal für bis zu %3.</translation>
    </message>
    <message>
        <source>Missing samples</source>
        <translation>Fehlende Abtastwerte</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>No beat in the ECG for %1</source>
        <translation>Kein Schlag im EKG für %1</translation>
    </message>
    <message>
        <source>No samples for %1</source>
        <translation>Keine Abtastwerte für %1</translation>
    </message>
    <message>
        <source>%1 lacks samples, so nothing is known of these stretches: %2.</source>
        <translation>In %1 fehlen Abtastwerte; über diese Abschnitte ist daher nichts bekannt: %2.</translation>
    </message>
    <message>
        <source>The program finds no beat in the ECG of %1 for %2. A loose lead can look the same, so check the trace.</source>
        <translation>Das Programm findet im EKG von %1 keinen Schlag für %2. Eine lose Elektrode kann ebenso aussehen; prüfen Sie daher die Kurve.</translation>
    </message>
    <message>
        <source>%1 is a table of samples. Check their rate and unit, and a recording is made of them.</source>
        <translation>%1 ist eine Tabelle von Abtastwerten. Prüfen Sie Rate und Einheit, dann wird daraus eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>Give that rate, or take the times or the rate out of the file.</source>
        <translation>Geben Sie diese Rate an, oder entfernen Sie die Zeiten oder die Rate aus der Datei.</translation>
    </message>
    <message>
        <source>A triangle is a pause of 3 s or more, or a loose lead.</source>
        <translation>Ein Dreieck ist eine Pause von mindestens 3 s oder eine lose Elektrode.</translation>
    </message>
    <message>
        <source>Looking for pauses and missing samples</source>
        <translation>Suche nach Pausen und fehlenden Abtastwerten</translation>
    </message>
    <message>
        <source>EDF, BDF or a recorder&apos;s own format. You can also drop files or a folder here.</source>
        <translation>EDF, BDF oder das eigene Format eines Geräts. Sie können auch Dateien oder einen Ordner hier ablegen.</translation>
    </message>
    <message>
        <source>%1 of the first %2 channels lie in the clinicians&apos; onset zone of %2 (ROC area %3).</source>
        <translation>%1 der ersten %2 Kanäle liegen in der klinisch bestimmten Anfallsursprungszone von %2 Kanälen (ROC-Fläche %3).</translation>
    </message>
    <message>
        <source>%1 of the first %2 channels are among the %2 resected ones (ROC area %3).</source>
        <translation>%1 der ersten %2 Kanäle gehören zu den %2 resezierten (ROC-Fläche %3).</translation>
    </message>
    <message>
        <source>Least rise of a contact</source>
        <translation>Mindestanstieg eines Kontakts</translation>
    </message>
    <message>
        <source>An intracranial contact takes part where it rises above its own background by this share of what the leading ones do; 0 turns this off.</source>
        <translation>Ein intrakranieller Kontakt ist beteiligt, wenn er um diesen Anteil der führenden Kontakte über seinen eigenen Hintergrund steigt; 0 schaltet das ab.</translation>
    </message>
    <message>
        <source>This needs the target seizure, and a signal that is not z-scored.</source>
        <translation>Dafür braucht es das Ziel Anfall und ein Signal, das nicht z-standardisiert ist.</translation>
    </message>
    <message>
        <source>Main choices</source>
        <translation>Wichtigste Einstellungen</translation>
    </message>
    <message>
        <source>These scores are too many for one model. Use those of fewer recordings at a time.</source>
        <translation>Das sind zu viele Scores für ein Modell. Verwenden Sie die von weniger Aufzeichnungen auf einmal.</translation>
    </message>
    <message>
        <source>The scores run from %1 to %2, and %3 lasts %4. Check that they are its own, and that their times are seconds from its start.</source>
        <translation>Die Scores reichen von %1 bis %2, und %3 dauert %4. Prüfen Sie, ob sie zu dieser Aufzeichnung gehören und ihre Zeiten Sekunden ab deren Beginn sind.</translation>
    </message>
    <message>
        <source>The scores name channels that %1 lacks, such as %2. Check that they are its own, and name them as it does.</source>
        <translation>Die Scores nennen Kanäle, die %1 nicht hat, etwa %2. Prüfen Sie, ob sie zu dieser Aufzeichnung gehören, und benennen Sie die Kanäle wie dort.</translation>
    </message>
    <message>
        <source>Outside scores</source>
        <translation>Fremde Scores</translation>
    </message>
    <message>
        <source>%1 cannot be used, because %2. Save the scores with numpy.save() as an array of floats.</source>
        <translation>%1 ist nicht verwendbar: %2. Speichern Sie die Scores mit numpy.save() als Array von Gleitkommazahlen.</translation>
    </message>
    <message>
        <source>it is no NumPy array</source>
        <translation>Es ist kein NumPy-Array</translation>
    </message>
    <message>
        <source>it is no array of numbers in one or two dimensions</source>
        <translation>Es ist kein Array von Zahlen in einer oder zwei Dimensionen</translation>
    </message>
    <message>
        <source>%1 holds %2 by %3 scores, which do not fit the %4 EEG channels and the %5 of %6. Give them as a table, with names and times.</source>
        <translation>%1 enthält %2 mal %3 Scores, die nicht zu den %4 EEG-Kanälen und den %5 von %6 passen. Geben Sie sie als Tabelle mit Namen und Zeiten an.</translation>
    </message>
    <message>
        <source>%1 holds %2 by %3 scores, which fit the %4 EEG channels and the %5 of %6 either way round. Give them as a table, with names and times.</source>
        <translation>%1 enthält %2 mal %3 Scores, die in beiden Richtungen zu den %4 EEG-Kanälen und den %5 von %6 passen. Geben Sie sie als Tabelle mit Namen und Zeiten an.</translation>
    </message>
    <message>
        <source>%1 could belong to two recordings that are both called %2. Rename one of them.</source>
        <translation>%1 könnte zu zwei Aufzeichnungen gehören, die beide %2 heißen. Benennen Sie eine davon um.</translation>
    </message>
    <message>
        <source>Reading the scores</source>
        <translation>Scores werden gelesen</translation>
    </message>
    <message>
        <source>%1 names no recording, and is taken for the scores of %2.</source>
        <translation>%1 nennt keine Aufzeichnung und gilt als die Scores von %2.</translation>
    </message>
    <message>
        <source>%1 and %2 both hold scores for %3. Keep each detector&apos;s scores in a folder of their own.</source>
        <translation>%1 und %2 enthalten beide Scores für %3. Legen Sie die Scores jedes Detektors in einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>%1 holds no scores for these recordings. Start the name of each file with that of its recording, such as %2.csv.</source>
        <translation>%1 enthält keine Scores für diese Aufzeichnungen. Beginnen Sie jeden Dateinamen mit dem Namen der Aufzeichnung, etwa %2.csv.</translation>
    </message>
    <message>
        <source>These files name no recording, and are left out: %1.</source>
        <translation>Diese Dateien nennen keine Aufzeichnung und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>There are scores for %1 of the %2 recordings.</source>
        <translation>Es gibt Scores für %1 der %2 Aufzeichnungen.</translation>
    </message>
    <message>
        <source>%1 has the score %2 at %3, and scores run from 0 to 1. Turn logits or percentages into such numbers first.</source>
        <translation>%1 hat bei %3 den Score %2, aber Scores reichen von 0 bis 1. Rechnen Sie Logits oder Prozente vorher um.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 million scores. Give one for each channel and second.</source>
        <translation>%1 enthält mehr als %2 Millionen Scores. Geben Sie einen je Kanal und Sekunde an.</translation>
    </message>
    <message>
        <source>%1 holds no scores that can be used. Check that it is the right file.</source>
        <translation>%1 enthält keine verwendbaren Scores. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Line %1 of %2 has more cells than the header. Save it with points as decimal marks.</source>
        <translation>Zeile %1 von %2 hat mehr Zellen als die Kopfzeile. Speichern Sie die Datei mit Punkten als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>Line %1 of %2 has &quot;%3&quot; under &quot;%4&quot;, where a number belongs. Times are seconds from the recording&apos;s start.</source>
        <translation>In Zeile %1 von %2 steht „%3“ unter „%4“, wo eine Zahl hingehört. Zeiten sind Sekunden ab dem Beginn der Aufzeichnung.</translation>
    </message>
    <message>
        <source>%1 is no table of scores. Head it with time_s and the channels&apos; names, or with onset, duration, channel and probability.</source>
        <translation>%1 ist keine Tabelle von Scores. Die Kopfzeile braucht time_s und die Kanalnamen oder onset, duration, channel und probability.</translation>
    </message>
    <message>
        <source>The built-in detector was made for scalp EEG, so intracranial and unnamed channels are only compared with their own background. That can list what is no seizure, and miss a faint one.</source>
        <translation>Der eingebaute Detektor ist für Oberflächen-EEG gemacht, daher werden intrakranielle und unbenannte Kanäle nur mit ihrem eigenen Hintergrund verglichen. Das kann etwas auflisten, das kein Anfall ist, und einen schwachen Anfall übersehen.</translation>
    </message>
    <message>
        <source>Channel sensitivity</source>
        <translation>Sensitivität je Kanal</translation>
    </message>
    <message>
        <source>The share of the seizures&apos; marked channels that are called ictal, with its 95% interval.</source>
        <translation>Der Anteil der markierten Kanäle der Anfälle, die als iktal gelten, mit seinem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>Specificity in seizures</source>
        <translation>Spezifität in Anfällen</translation>
    </message>
    <message>
        <source>The share of those seizures&apos; other channels that are not called ictal, with its 95% interval.</source>
        <translation>Der Anteil der übrigen Kanäle dieser Anfälle, die nicht als iktal gelten, mit seinem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>Specificity without seizures</source>
        <translation>Spezifität ohne Anfälle</translation>
    </message>
    <message>
        <source>The share of channels that are not called ictal in each 20 s without a seizure, with its 95% interval.</source>
        <translation>Der Anteil der Kanäle, die in je 20 s ohne Anfall nicht als iktal gelten, mit seinem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>The intervals of channels take each as independent. Neighbours are not, so the true ones are wider.</source>
        <translation>Die Intervalle der Kanäle nehmen jeden als unabhängig an. Nachbarn sind das nicht, daher sind die wahren Intervalle breiter.</translation>
    </message>
    <message>
        <source>Channel joins</source>
        <translation>Kanal kommt hinzu</translation>
    </message>
    <message>
        <source>Channel does not join</source>
        <translation>Kanal ist nicht beteiligt</translation>
    </message>
    <message>
        <source>%1 holds a detector&apos;s scores, and no seizures. Use it as a model: with Detection &gt; Use Another Program&apos;s Scores, or with --model.</source>
        <translation>%1 enthält die Scores eines Detektors und keine Anfälle. Verwenden Sie die Datei als Modell: mit Detektion &gt; Scores eines anderen Programms verwenden oder mit --model.</translation>
    </message>
    <message>
        <source>The reader&apos;s own figures may hold names and dates, and are left out.</source>
        <translation>Die eigenen Abbildungen des Befunders können Namen und Daten enthalten und werden ausgelassen.</translation>
    </message>
    <message>
        <source>Back</source>
        <comment>of the head</comment>
        <translation>Hinten</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Vorn</translation>
    </message>
    <message>
        <source>Laid flat</source>
        <translation>Flach ausgelegt</translation>
    </message>
    <message>
        <source>Over the picture</source>
        <translation>Über dem Bild</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>Von der Seite</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>Recordings that one of them has learnt from, and that are left out: %1.</source>
        <translation>Ausgelassene Aufzeichnungen, aus denen eines der Modelle gelernt hat: %1.</translation>
    </message>
    <message>
        <source>Recordings that nobody has gone through, and that are left out: %1.</source>
        <translation>Ausgelassene Aufzeichnungen, die niemand durchgesehen hat: %1.</translation>
    </message>
    <message>
        <source>Recordings that one of them does not fit, and that are left out: %1.</source>
        <translation>Ausgelassene Aufzeichnungen, zu denen eines der Modelle nicht passt: %1.</translation>
    </message>
    <message>
        <source>No recording is left to test these models on.</source>
        <translation>Es bleibt keine Aufzeichnung, an der diese Modelle getestet werden können.</translation>
    </message>
    <message>
        <source>Compare fewer models, or untick some marked recordings when you train, to keep them as a test set.</source>
        <translation>Vergleichen Sie weniger Modelle, oder wählen Sie beim Training einige markierte Aufzeichnungen ab, um sie als Testdaten zu behalten.</translation>
    </message>
    <message>
        <source>Testing the models</source>
        <translation>Modelle werden getestet</translation>
    </message>
    <message>
        <source>%1 does not detect seizures, and is left out.</source>
        <translation>%1 erkennt keine Anfälle und wird ausgelassen.</translation>
    </message>
    <message>
        <source>There is no model to test. Train one, or use another program&apos;s scores.</source>
        <translation>Es gibt kein Modell zum Testen. Trainieren Sie eines, oder verwenden Sie die Scores eines anderen Programms.</translation>
    </message>
    <message>
        <source>What %1 has learnt from is unknown; it may have seen these recordings.</source>
        <translation>Woraus %1 gelernt hat, ist unbekannt; es kann diese Aufzeichnungen gesehen haben.</translation>
    </message>
    <message>
        <source>Tested on %1 of the %2 recordings. Seizures: %3, of which %4 name their channels. Time without seizures: %5.</source>
        <translation>Getestet an %1 der %2 Aufzeichnungen. Anfälle: %3, davon %4 mit Kanälen. Zeit ohne Anfälle: %5.</translation>
    </message>
    <message>
        <source>The recording of the chosen baseline is missing, so the usual baseline is used.</source>
        <translation>Die Aufzeichnung für den Vergleich fehlt, daher gilt der übliche Vergleich.</translation>
    </message>
    <message>
        <source>the usual baseline</source>
        <translation>den üblichen Vergleichsabschnitt</translation>
    </message>
    <message>
        <source>the whole study&apos;s background</source>
        <translation>den Hintergrund der ganzen Studie</translation>
    </message>
    <message>
        <source>a chosen stretch of %1</source>
        <translation>einen gewählten Abschnitt von %1</translation>
    </message>
    <message>
        <source>%1; %2 Hz over %3 Hz, bias %4, threshold %5, against %6.</source>
        <translation>%1; %2 Hz zu %3 Hz, Bias %4, Schwelle %5, gegen %6.</translation>
    </message>
    <message>
        <source>Onset: %1.</source>
        <translation>Beginn: %1.</translation>
    </message>
    <message>
        <source>Involved later: %1.</source>
        <translation>Später beteiligt: %1.</translation>
    </message>
    <message>
        <source>Set by a reader: %1.</source>
        <translation>Von einem Befunder gesetzt: %1.</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>Another program&apos;s scores. The Evaluation panel tests them against the marks.</source>
        <translation>Die Scores eines anderen Programms. Das Panel Evaluation prüft sie an den Markierungen.</translation>
    </message>
    <message>
        <source>Such as G1-5, SB1</source>
        <translation>Etwa G1-5, SB1</translation>
    </message>
    <message>
        <source>Channels as a list</source>
        <translation>Kanäle als Liste</translation>
    </message>
    <message>
        <source>There is no such channel: %1.</source>
        <translation>Diesen Kanal gibt es nicht: %1.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Lay Over a Picture…</source>
        <translation>Über ein Bild legen…</translation>
    </message>
    <message>
        <source>Remove the Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>Drag each ringed corner to its contact in the picture, or an electrode as a whole.</source>
        <translation>Ziehen Sie jede umkreiste Ecke auf ihren Kontakt im Bild, oder eine Elektrode als Ganzes.</translation>
    </message>
    <message>
        <source>A Photograph or Drawing</source>
        <translation>Ein Foto oder eine Zeichnung</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture. Save it as PNG or JPEG.</source>
        <translation>%1 lässt sich nicht als Bild lesen. Speichern Sie es als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>The clip holds this part of %1 and its marks.</source>
        <translation>Der Ausschnitt enthält diesen Teil von %1 und seine Markierungen.</translation>
    </message>
    <message>
        <source>All channels, as they are stored</source>
        <translation>Alle Kanäle, wie sie gespeichert sind</translation>
    </message>
    <message>
        <source>As shown: these traces, with the page&apos;s filters</source>
        <translation>Wie angezeigt: diese Kurven mit den Filtern der Seite</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>This figure will be in the report, as it is now.</source>
        <translation>Diese Abbildung kommt so, wie sie jetzt ist, in den Bericht.</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Size of texts</source>
        <translation>Größe der Schrift</translation>
    </message>
    <message>
        <source>PDF and SVG stay sharp at any size. A PNG has 300 dots an inch.</source>
        <translation>PDF und SVG bleiben in jeder Größe scharf. Ein PNG hat 300 Punkte je Zoll.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Add to the Report</source>
        <translation>In den Bericht aufnehmen</translation>
    </message>
    <message>
        <source>Set Channels</source>
        <translation>Kanäle festlegen</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Alle diese</translation>
    </message>
    <message>
        <source>Type the channels, tick them, or drag over them. With none, a mark is on all channels.</source>
        <translation>Tippen Sie die Kanäle ein, kreuzen Sie sie an oder ziehen Sie darüber. Ohne Auswahl gilt eine Markierung für alle Kanäle.</translation>
    </message>
    <message>
        <source>Give them to these marks:</source>
        <translation>Diesen Markierungen zuweisen:</translation>
    </message>
    <message>
        <source>No mark was ticked, so none has changed.</source>
        <translation>Keine Markierung war angekreuzt, daher hat sich keine geändert.</translation>
    </message>
    <message>
        <source>Changed from %1</source>
        <translation>Geändert von %1</translation>
    </message>
    <message>
        <source>Print all channels of an intracranial seizure, not only the leading ones</source>
        <translation>Alle Kanäle eines intrakraniellen Anfalls drucken, nicht nur die führenden</translation>
    </message>
    <message>
        <source>These further pages and figures are printed too. To add a page, turn to it and choose File &gt; Add This Page to the Report. To add a figure, press Export in its panel.</source>
        <translation>Diese weiteren Seiten und Abbildungen werden mitgedruckt. Eine Seite kommt mit Datei &gt; Diese Seite in den Bericht aufnehmen hinzu, eine Abbildung mit Export in ihrem Panel.</translation>
    </message>
    <message>
        <source>A figure that the reader chose</source>
        <translation>Eine vom Befunder gewählte Abbildung</translation>
    </message>
    <message>
        <source>Rename Model</source>
        <translation>Modell umbenennen</translation>
    </message>
    <message>
        <source>Name of the model:</source>
        <translation>Name des Modells:</translation>
    </message>
    <message>
        <source>Another model is called %1. Choose another name.</source>
        <translation>Ein anderes Modell heißt schon %1. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>This model holds only scores, so there is nothing in it to look into.</source>
        <translation>Dieses Modell enthält nur Scores, daher lässt sich nicht hineinsehen.</translation>
    </message>
    <message>
        <source>Export this panel as PNG, PDF, SVG or CSV, or add it to the report</source>
        <translation>Dieses Panel als PNG, PDF, SVG oder CSV exportieren oder in den Bericht aufnehmen</translation>
    </message>
    <message>
        <source>A triangle marks the clinicians&apos; onset zone.</source>
        <translation>Ein Dreieck kennzeichnet die klinisch bestimmte Anfallsursprungszone.</translation>
    </message>
    <message>
        <source>%1, shape not known</source>
        <translation>%1, Form unbekannt</translation>
    </message>
    <message>
        <source>Hit</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Keines von beiden</translation>
    </message>
    <message>
        <source>Hits and misses</source>
        <translation>Treffer und Fehler</translation>
    </message>
    <message>
        <source>Spread in frames</source>
        <translation>Ausbreitung in Bildern</translation>
    </message>
    <message>
        <source>Every seizure</source>
        <translation>Alle Anfälle</translation>
    </message>
    <message>
        <source>How the electrodes are laid out</source>
        <translation>Wie die Elektroden angeordnet sind</translation>
    </message>
    <message>
        <source>The picture %1 cannot be read. Put it back, or choose another in the Montage menu.</source>
        <translation>Das Bild %1 lässt sich nicht lesen. Legen Sie es zurück, oder wählen Sie im Menü Montage ein anderes.</translation>
    </message>
    <message>
        <source>Pick a seizure whose mark names its channels. Marks &gt; Set Channels gives it some.</source>
        <translation>Wählen Sie einen Anfall, dessen Markierung Kanäle nennt. Markierungen &gt; Kanäle festlegen weist welche zu.</translation>
    </message>
    <message>
        <source>%1: %2 to %3.</source>
        <translation>%1: %2 bis %3.</translation>
    </message>
    <message>
        <source>mean score</source>
        <translation>mittlerer Score</translation>
    </message>
    <message>
        <source>Ringed channels are marked.</source>
        <translation>Umkreiste Kanäle sind markiert.</translation>
    </message>
    <message>
        <source>%1: times from the first channel&apos;s onset</source>
        <translation>%1: Zeiten ab dem Beginn im ersten Kanal</translation>
    </message>
    <message>
        <source>Drag over channels to choose them. Their shapes are set in the Montage menu.</source>
        <translation>Ziehen Sie über Kanäle, um sie zu wählen. Ihre Formen werden im Menü Montage festgelegt.</translation>
    </message>
    <message>
        <source>%1 (uncertain)</source>
        <translation>%1 (unsicher)</translation>
    </message>
    <message>
        <source>s after the first</source>
        <translation>s nach dem ersten</translation>
    </message>
    <message>
        <source>Onset contacts are ringed.</source>
        <translation>Die Kontakte des Beginns sind umkreist.</translation>
    </message>
    <message>
        <source>% start there</source>
        <translation>% beginnen dort</translation>
    </message>
    <message>
        <source>Ringed contacts start at least half of the seizures.</source>
        <translation>An umkreisten Kontakten beginnt mindestens die Hälfte der Anfälle.</translation>
    </message>
    <message>
        <source>dB over the baseline</source>
        <translation>dB über dem Vergleich</translation>
    </message>
    <message>
        <source>Ringed contacts have joined by then.</source>
        <translation>Umkreiste Kontakte sind bis dahin beteiligt.</translation>
    </message>
    <message>
        <source>Hits: %1. Missed: %2. False: %3.</source>
        <translation>Treffer: %1. Verpasst: %2. Falsch: %3.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Click a component to choose how many are kept.</source>
        <translation>Klicken Sie auf eine Komponente, um zu wählen, wie viele behalten werden.</translation>
    </message>
    <message>
        <source>Mean score</source>
        <translation>Mittlerer Score</translation>
    </message>
    <message>
        <source>As the data set&apos;s clinicians have labelled it</source>
        <translation>Wie die Kliniker des Datensatzes es angegeben haben</translation>
    </message>
    <message>
        <source>Onset zone</source>
        <translation>Ursprungszone</translation>
    </message>
    <message>
        <source>Resected</source>
        <translation>Reseziert</translation>
    </message>
    <message>
        <source>Anatomy</source>
        <translation>Anatomie</translation>
    </message>
    <message>
        <source>onset</source>
        <comment>of a channel</comment>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>involved</source>
        <translation>beteiligt</translation>
    </message>
    <message>
        <source>%1, by reader</source>
        <translation>%1, vom Befunder</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>An onset channel joins within a second of the first, and an involved one later</source>
        <translation>Ein Kanal des Beginns folgt dem ersten binnen einer Sekunde, ein beteiligter später</translation>
    </message>
    <message>
        <source>Over the baseline (dB)</source>
        <translation>Anstieg (dB)</translation>
    </message>
    <message>
        <source>Two seizures share %1% of their onset channels on average.</source>
        <translation>Zwei Anfälle teilen im Mittel %1 % der Kanäle ihres Beginns.</translation>
    </message>
    <message>
        <source>The seizures that enter the agreement, here and in the report</source>
        <translation>Die Anfälle, die hier und im Bericht in die Übereinstimmung eingehen</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 bis %2 von %3</translation>
    </message>
    <message>
        <source>Saved models, on unseen recordings</source>
        <translation>Gespeicherte Modelle, an ungesehenen Aufzeichnungen</translation>
    </message>
    <message>
        <source>Models to compare</source>
        <translation>Zu vergleichende Modelle</translation>
    </message>
    <message>
        <source>By channel, with 95% intervals</source>
        <translation>Je Kanal, mit 95-%-Intervallen</translation>
    </message>
    <message>
        <source>Specificity
in seizures</source>
        <translation>Spezifität
in Anfällen</translation>
    </message>
    <message>
        <source>Specificity
without seizures</source>
        <translation>Spezifität
ohne Anfälle</translation>
    </message>
    <message>
        <source>Channels (%)</source>
        <translation>Kanäle (%)</translation>
    </message>
    <message>
        <source>Test each method or model on the same data</source>
        <translation>Jede Methode oder jedes Modell an denselben Daten testen</translation>
    </message>
    <message>
        <source>By channel</source>
        <translation>Je Kanal</translation>
    </message>
    <message>
        <source>In brackets are 95% intervals.</source>
        <translation>In Klammern stehen 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>Press Compare. It trains and tests each method on the same folds, which takes at least two marked seizures. Or it tests your saved models on the recordings that none of them has seen.</source>
        <translation>Drücken Sie Vergleichen. Dann wird jede Methode auf denselben Teilmengen trainiert und getestet, wofür es mindestens zwei markierte Anfälle braucht. Oder Ihre gespeicherten Modelle werden an den Aufzeichnungen getestet, die keines von ihnen gesehen hat.</translation>
    </message>
    <message>
        <source>One plot</source>
        <translation>Ein Diagramm</translation>
    </message>
    <message>
        <source>A plot a band, linear</source>
        <translation>Je Band, linear</translation>
    </message>
    <message>
        <source>A plot a band, logarithmic</source>
        <translation>Je Band, logarithmisch</translation>
    </message>
    <message>
        <source>Whether each band has a plot of its own, and its scale</source>
        <translation>Ob jedes Band ein eigenes Diagramm hat, und dessen Skala</translation>
    </message>
    <message>
        <source>Band energy in µV², %1</source>
        <translation>Bandenergie in µV², %1</translation>
    </message>
    <message>
        <source>Wavelet bands of %1 (%2, unfiltered), the first of those in view</source>
        <translation>Wavelet-Bänder von %1 (%2, ungefiltert), der ersten sichtbaren Kurve</translation>
    </message>
    <message>
        <source>The %1 leading channels of %2</source>
        <translation>Die %1 führenden Kanäle von %2</translation>
    </message>
    <message>
        <source>No. %1, %2</source>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>Where the seizures start, taken together</source>
        <translation>Wo die Anfälle zusammengenommen beginnen</translation>
    </message>
    <message>
        <source>Seizures: %1, of which %2 have an uncertain onset.</source>
        <translation>Anfälle: %1, davon %2 mit unsicherem Beginn.</translation>
    </message>
    <message>
        <source>Where each seizure starts</source>
        <translation>Wo jeder Anfall beginnt</translation>
    </message>
    <message>
        <source>How the seizures spread</source>
        <translation>Wie sich die Anfälle ausbreiten</translation>
    </message>
    <message>
        <source>Times count from the first channel&apos;s onset.</source>
        <translation>Die Zeiten zählen ab dem Beginn im ersten Kanal.</translation>
    </message>
    <message>
        <source>Only the first %1 seizures are shown in frames.</source>
        <translation>Nur die ersten %1 Anfälle werden in Bildern gezeigt.</translation>
    </message>
    <message>
        <source>The file of this figure is missing. Add it to the report again.</source>
        <translation>Die Datei dieser Abbildung fehlt. Nehmen Sie sie erneut in den Bericht auf.</translation>
    </message>
    <message>
        <source>As it was on %1. Later changes to marks, settings or models are not in it.</source>
        <translation>Stand vom %1. Spätere Änderungen an Markierungen, Einstellungen oder Modellen sind nicht enthalten.</translation>
    </message>
    <message>
        <source>Order of recruitment: %1</source>
        <translation>Reihenfolge der Rekrutierung: %1</translation>
    </message>
    <message>
        <source>%1, with a reader&apos;s ticks</source>
        <translation>%1, mit Marken eines Befunders</translation>
    </message>
    <message>
        <source>The reader has left these seizures out of the comparison: no. %1.</source>
        <translation>Der Befunder hat diese Anfälle aus dem Vergleich genommen: Nr. %1.</translation>
    </message>
    <message>
        <source>Computed from the signal, or set by a reader: an onset channel changes within %1 s of the earliest one. It is an aid to reading the pages, not a localisation.</source>
        <translation>Aus dem Signal berechnet oder von einem Befunder gesetzt: Ein Kanal des Beginns ändert sich binnen %1 s nach dem frühesten. Das ist eine Hilfe beim Lesen der Seiten, keine Lokalisation.</translation>
    </message>
    <message>
        <source>The data set&apos;s labels</source>
        <translation>Angaben des Datensatzes</translation>
    </message>
    <message>
        <source>%1, listed as &quot;%2&quot;</source>
        <translation>%1, geführt als „%2“</translation>
    </message>
    <message>
        <source>What it has learnt from is unknown.</source>
        <translation>Woraus es gelernt hat, ist unbekannt.</translation>
    </message>
    <message>
        <source>Onset channel</source>
        <translation>Kanal des Beginns</translation>
    </message>
    <message>
        <source>Joins later</source>
        <translation>Später beteiligt</translation>
    </message>
    <message>
        <source>Set by a reader</source>
        <translation>Vom Befunder gesetzt</translation>
    </message>
    <message>
        <source>Click or drag to choose channels for marks and panels. Right-click for its own sensitivity and filters.</source>
        <translation>Klicken oder ziehen Sie, um Kanäle für Markierungen und Panels zu wählen. Ein Rechtsklick gibt dem Kanal eigene Empfindlichkeit und Filter.</translation>
    </message>
    <message>
        <source>Marks that now have these channels: %1.</source>
        <translation>Markierungen, die jetzt diese Kanäle haben: %1.</translation>
    </message>
    <message>
        <source>Onsets by channel are for intracranial recordings.</source>
        <translation>Den Beginn je Kanal gibt es für intrakranielle Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Turn to a marked seizure first. A detection becomes one when it is accepted.</source>
        <translation>Blättern Sie zuerst zu einem markierten Anfall. Eine Detektion wird dazu, wenn sie angenommen wird.</translation>
    </message>
    <message>
        <source>Point at an EEG trace that is not marked as bad.</source>
        <translation>Zeigen Sie auf eine EEG-Kurve, die nicht als schlecht markiert ist.</translation>
    </message>
    <message>
        <source>Onset of a Channel</source>
        <translation>Beginn in einem Kanal</translation>
    </message>
    <message>
        <source>A channel&apos;s onset lies within its seizure, or up to 15 s before it.</source>
        <translation>Der Beginn in einem Kanal liegt in seinem Anfall oder bis zu 15 s davor.</translation>
    </message>
    <message>
        <source>Seizure %1</source>
        <translation>Anfall %1</translation>
    </message>
    <message>
        <source>Finding onsets</source>
        <translation>Beginn wird gesucht</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to compute it.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung, um es zu berechnen.</translation>
    </message>
    <message>
        <source>The inputs are %1 patients. Give one at a time.</source>
        <translation>Die Eingaben sind %1 Patienten. Geben Sie jeweils einen an.</translation>
    </message>
    <message>
        <source>Score saved models by event and by channel, on the recordings that none of them has learnt from.</source>
        <translation>Gespeicherte Modelle nach Ereignis und Kanal bewerten, an den Aufzeichnungen, aus denen keines gelernt hat.</translation>
    </message>
    <message>
        <source>A model file, or another program&apos;s scores as a file or a folder. Without any, a study&apos;s own models.</source>
        <translation>Eine Modelldatei oder die Scores eines anderen Programms als Datei oder Ordner. Ohne Angabe die eigenen Modelle einer Studie.</translation>
    </message>
    <message>
        <source>A table of scores is of one whole recording. Give that recording alone.</source>
        <translation>Eine Tabelle von Scores gehört zu einer ganzen Aufzeichnung. Geben Sie nur diese an.</translation>
    </message>
    <message>
        <source>--notch takes 50 or 60.</source>
        <translation>--notch nimmt 50 oder 60.</translation>
    </message>
    <message>
        <source>%1 holds nothing above %2 Hz. Choose a lower band.</source>
        <translation>%1 enthält nichts über %2 Hz. Wählen Sie ein tieferes Band.</translation>
    </message>
    <message>
        <source>Filter as the page does, from LOW to HIGH Hz. A LOW of 0 keeps the slowest waves.</source>
        <translation>Wie die Seite filtern, von LOW bis HIGH Hz. Ein LOW von 0 behält die langsamsten Wellen.</translation>
    </message>
    <message>
        <source>Take out mains hum of 50 or 60 Hz.</source>
        <translation>Netzbrummen von 50 oder 60 Hz entfernen.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Eines von %1.</translation>
    </message>
    <message>
        <source>--montage takes one of %1.</source>
        <translation>--montage nimmt eines von %1.</translation>
    </message>
    <message>
        <source>%1 does not have the channels for the montage %2. Choose another.</source>
        <translation>%1 hat nicht die Kanäle für die Montage %2. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The reader has left %1 of the %2 seizures out of the agreement.</source>
        <translation>Der Befunder hat %1 der %2 Anfälle aus der Übereinstimmung genommen.</translation>
    </message>
    <message>
        <source>Draw all channels of an intracranial seizure, not only the leading ones.</source>
        <translation>Alle Kanäle eines intrakraniellen Anfalls zeichnen, nicht nur die führenden.</translation>
    </message>
    <message>
        <source>Use Another Program&apos;s Scores</source>
        <translation>Scores eines anderen Programms verwenden</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Scores of One Recording</source>
        <translation>Scores einer Aufzeichnung</translation>
    </message>
    <message>
        <source>Scores (*.csv *.tsv *.txt *.npy)</source>
        <translation>Scores (*.csv *.tsv *.txt *.npy)</translation>
    </message>
    <message>
        <source>From a Folder…</source>
        <translation>Aus einem Ordner…</translation>
    </message>
    <message>
        <source>A Folder with Scores for Each Recording</source>
        <translation>Ein Ordner mit Scores für jede Aufzeichnung</translation>
    </message>
    <message>
        <source>Rename Model…</source>
        <translation>Modell umbenennen…</translation>
    </message>
    <message>
        <source>Onsets of Channels</source>
        <translation>Beginn je Kanal</translation>
    </message>
    <message>
        <source>This Channel Joins at Cursor</source>
        <translation>Dieser Kanal kommt am Cursor hinzu</translation>
    </message>
    <message>
        <source>This Channel Does Not Join</source>
        <translation>Dieser Kanal ist nicht beteiligt</translation>
    </message>
    <message>
        <source>Use the Computed Onsets</source>
        <translation>Berechneten Beginn verwenden</translation>
    </message>
    <message>
        <source>Set Channels…</source>
        <translation>Kanäle festlegen…</translation>
    </message>
    <message>
        <source>Compare methods or saved models on the same data</source>
        <translation>Methoden oder gespeicherte Modelle an denselben Daten vergleichen</translation>
    </message>
    <message>
        <source>%1 to %2: %3 of %4 channels reach %5%</source>
        <translation>%1 bis %2: %3 von %4 Kanälen erreichen %5%</translation>
    </message>
    <message>
        <source>There are no scores for %1 among these. Put the scores of all recordings in one folder, and use that.</source>
        <translation>Für %1 sind keine Scores dabei. Legen Sie die Scores aller Aufzeichnungen in einen Ordner und verwenden Sie diesen.</translation>
    </message>
    <message>
        <source>%1 has no names and no times. Use it in the window or with compare, or give the scores as a table.</source>
        <translation>%1 hat weder Namen noch Zeiten. Verwenden Sie die Datei im Fenster oder mit compare, oder geben Sie die Scores als Tabelle an.</translation>
    </message>
    <message>
        <source>The scores name the channel %1 in two ways. Spell it alike everywhere.</source>
        <translation>Die Scores nennen den Kanal %1 auf zwei Arten. Schreiben Sie ihn überall gleich.</translation>
    </message>
    <message>
        <source>%1 has gaps, so the times of the scores in %2 are unknown. Give them as a table, with names and times.</source>
        <translation>%1 hat Lücken, daher sind die Zeiten der Scores in %2 unbekannt. Geben Sie sie als Tabelle mit Namen und Zeiten an.</translation>
    </message>
    <message>
        <source>An array has no names and no times. It is taken to hold a score for every %1 s from %3 s on, for %2.</source>
        <translation>Ein Array hat weder Namen noch Zeiten. Es wird als ein Score je %1 s ab %3 s gelesen, für %2.</translation>
    </message>
    <message>
        <source>%1 lists only ictal times, and does not say how long each lasts. Add a column duration.</source>
        <translation>%1 nennt nur iktale Zeiten und sagt nicht, wie lange jede dauert. Fügen Sie eine Spalte duration hinzu.</translation>
    </message>
    <message>
        <source>%1 gives one channel several scores at %2. Keep one recording and one detector in each file, and head a column of channel names with the word channel.</source>
        <translation>%1 gibt einem Kanal bei %2 mehrere Scores. Halten Sie in jeder Datei eine Aufzeichnung und einen Detektor, und überschreiben Sie eine Spalte von Kanalnamen mit dem Wort channel.</translation>
    </message>
    <message>
        <source>Line %1 of %2 ends before it starts. Correct it.</source>
        <translation>Zeile %1 von %2 endet vor ihrem Beginn. Berichtigen Sie sie.</translation>
    </message>
    <message>
        <source>From the right, through the whole head.</source>
        <translation>Von rechts, durch den ganzen Kopf.</translation>
    </message>
    <message>
        <source>From the left, through the whole head.</source>
        <translation>Von links, durch den ganzen Kopf.</translation>
    </message>
    <message>
        <source>%1 has no scores for %2 of this time, in which it can neither find a seizure nor be wrong.</source>
        <translation>%1 hat für %2 dieser Zeit keine Scores und kann dort weder einen Anfall finden noch sich irren.</translation>
    </message>
    <message>
        <source>%1 has no scores for %2 of the channels. Those that are marked count as missed.</source>
        <translation>%1 hat für %2 der Kanäle keine Scores. Markierte Kanäle darunter gelten als verpasst.</translation>
    </message>
    <message>
        <source>The chosen baseline lies %1 away from this seizure, so a change of state can pass for an onset.</source>
        <translation>Der gewählte Vergleichsabschnitt liegt %1 von diesem Anfall entfernt, daher kann ein Zustandswechsel als Beginn erscheinen.</translation>
    </message>
    <message>
        <source>Removed by a reader: %1.</source>
        <translation>Von einem Befunder entfernt: %1.</translation>
    </message>
    <message>
        <source>Turn %1 clockwise</source>
        <translation>%1 im Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Mirror %1 left to right</source>
        <translation>%1 seitlich spiegeln</translation>
    </message>
    <message>
        <source>* This computed onset is uncertain; the seizure&apos;s EEG page, where it has one, says why.</source>
        <translation>* Dieser berechnete Beginn ist unsicher; die EEG-Seite des Anfalls, sofern er eine hat, sagt warum.</translation>
    </message>
    <message>
        <source>Further channels that start as many seizures as the last of these: %1.</source>
        <translation>Weitere Kanäle, in denen ebenso viele Anfälle beginnen wie im letzten dieser Kanäle: %1.</translation>
    </message>
    <message>
        <source>%1 is taken for one line of contacts. If it is a grid, set its shape in the window first.</source>
        <translation>%1 gilt als eine Reihe von Kontakten. Ist es ein Gitter, legen Sie zuerst seine Form im Fenster fest.</translation>
    </message>
</context>
</TS>
