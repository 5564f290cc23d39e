#include "engine/marks/notes/notemeanings.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/core/tr.h"

#include <QFile>

namespace ictoscope {
namespace {

constexpr FileFormat meaningsFormat{"ictoscope-meanings", 1};

QString lastingMeaningsPath()
{
    return userDataFolder() + "/meanings.json";
}

} // namespace

QString noteKey(const QString& text)
{
    return text.normalized(QString::NormalizationForm_C).simplified().toLower();
}

QStringList noteMeaningKeys()
{
    return {"start", "end", "seizure", "spike", "artefact", "note"};
}

QString noteMeaningTitle(NoteMeaning meaning)
{
    return QStringList{Tr::tr("A seizure starts"), Tr::tr("A seizure ends"), Tr::tr("Seizure"), Tr::tr("Spike"),
                       Tr::tr("Artefact"),         Tr::tr("Only a note")}
        .at(static_cast<int>(meaning));
}

QJsonObject toJson(const NoteMeanings& meanings)
{
    QJsonObject object;
    for (const auto& [text, meaning] : meanings.asKeyValueRange())
        object[text] = noteMeaningKeys()[static_cast<int>(meaning)];
    return object;
}

NoteMeanings noteMeaningsFromJson(const QJsonObject& object)
{
    NoteMeanings meanings;
    for (const QString& text : object.keys()) {
        const qsizetype meaning = noteMeaningKeys().indexOf(textAt(object, text));
        if (meaning < 0)
            throw DamagedField(text);
        meanings[noteKey(text)] = static_cast<NoteMeaning>(meaning);
    }
    return meanings;
}

NoteMeanings withLastingMeanings(const NoteMeanings& own)
{
    NoteMeanings meanings;
    if (QFile::exists(lastingMeaningsPath()))
        meanings = readStoredFile(lastingMeaningsPath(), meaningsFormat, [](const QJsonObject& content) {
            return noteMeaningsFromJson(objectAt(content, "meanings"));
        });
    meanings.insert(own);
    return meanings;
}

void storeLastingMeanings(const NoteMeanings& meanings)
{
    writeStoredFile(lastingMeaningsPath(), {{"meanings", toJson(meanings)}}, meaningsFormat);
}

} // namespace ictoscope
