#include "ui/state/hand_in.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/base/user_file.h"

namespace trophic {
namespace {

struct HandInWords {
    Q_DECLARE_TR_FUNCTIONS(HandInWords)
};

constexpr int handInVersion = 1;
constexpr std::size_t maxHandInBytes = 200 * megabyte;
constexpr QByteArrayView handInOpening = "<trophic:work>";
constexpr QByteArrayView handInClosing = "</trophic:work>";
constexpr QCryptographicHash::Algorithm handInChecksum = QCryptographicHash::Sha256;

InputError refusal(const QString& reason) {
    return InputError(reason.toStdString());
}

QJsonDocument carriedBy(const QByteArray& pdf) {
    if (!pdf.left(1024).contains("%PDF-")) throw refusal(HandInWords::tr("This is not a PDF."));
    if (!pdf.right(1024).contains("%%EOF"))
        throw refusal(HandInWords::tr("The file is cut short. Ask for it again."));
    const qsizetype opening = pdf.lastIndexOf(handInOpening);
    if (opening < 0) {
        throw refusal(HandInWords::tr(
            "This PDF carries no answers. Only those written by “Hand in” do, and printing or "
            "saving one in another program may remove them."));
    }
    const qsizetype begin = opening + handInOpening.size();
    const QByteArray bytes =
        QByteArray::fromBase64(pdf.mid(begin, pdf.indexOf(handInClosing, begin) - begin));
    const int sumLength = QCryptographicHash::hashLength(handInChecksum);
    const QByteArray json = bytes.mid(sumLength);
    if (bytes.left(sumLength) != QCryptographicHash::hash(json, handInChecksum))
        throw refusal(HandInWords::tr("The answers in this file are damaged. Ask for it again."));
    return QJsonDocument::fromJson(json);
}

HandIn handInFrom(const QJsonDocument& file) {
    if (file["trophic_hand_in"].toInt() > handInVersion) {
        throw refusal(HandInWords::tr(
            "This was handed in from a newer version of Trophic. Update Trophic to open it."));
    }
    PackedLesson packed{file["lesson"].toString().toStdString()};
    const QJsonObject files = file["files"].toObject();
    for (auto entry = files.begin(); entry != files.end(); ++entry)
        packed.files[entry.key().toStdString()] = entry->toString().toStdString();
    HandIn work{unpackLesson(packed)};
    work.progress = readProgress(QJsonDocument(file["progress"].toObject()).toJson(), work.lesson);
    return work;
}

WorkItem sketchItem(const LessonStep& step, const StepProgress& done) {
    const Variable& variable = step.scenario.model().variables().at(step.sketch.value());
    const bool isDrawn = done.sketch && done.sketch->points.size() > 1;
    return {.kind = WorkItem::Kind::Sketch,
            .task = HandInWords::tr("Draw the curve of “%1”.")
                        .arg(QString::fromStdString(variable.labelOrName())),
            .response = isDrawn ? HandInWords::tr("Drawn") : QString()};
}

WorkItem goalItem(const Goal& goal, GoalProgress progress) {
    WorkItem item{.kind = WorkItem::Kind::Goal, .task = QString::fromStdString(goal.text)};
    if (progress == GoalProgress::Shown) item.response = HandInWords::tr("Used “Show me”");
    if (progress != GoalProgress::Reached) return item;
    item.response = HandInWords::tr("Reached");
    item.marking = Marking::Right;
    return item;
}

}  // namespace

QByteArray metadataOf(const HandIn& work) {
    QJsonObject files;
    for (const auto& [name, text] : work.lesson.packed.files)
        files[QString::fromStdString(name)] = QString::fromStdString(text);
    const QJsonObject file{
        {"trophic_hand_in", handInVersion},
        {"lesson", QString::fromStdString(work.lesson.packed.text)},
        {"files", files},
        {"progress", QJsonDocument::fromJson(writeProgress(work.progress, work.lesson)).object()}};
    const QByteArray json = QJsonDocument(file).toJson(QJsonDocument::Compact);
    // In Base64, nothing that a student types can be taken for XML or for PDF.
    return QByteArray(
               "<?xpacket begin='' id='W5M0MpCehiHzreSzNTczkc9d'?>\n"
               "<x:xmpmeta xmlns:x='adobe:ns:meta/'>"
               "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
               "<rdf:Description rdf:about='' xmlns:trophic='urn:trophic:hand-in'>")
        .append(handInOpening)
        .append((QCryptographicHash::hash(json, handInChecksum) + json).toBase64())
        .append(handInClosing)
        .append("</rdf:Description></rdf:RDF></x:xmpmeta>\n<?xpacket end='r'?>\n");
}

HandIn openHandIn(const QString& path) {
    const std::string name = path.toStdString();
    const QByteArray pdf = QByteArray::fromStdString(readUserFile(name, maxHandInBytes));
    try {
        return handInFrom(carriedBy(pdf));
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

QString WorkItem::title() const {
    switch (kind) {
    case Kind::Sketch: return HandInWords::tr("Sketch");
    case Kind::Prediction: return HandInWords::tr("Predict");
    case Kind::Goal: return HandInWords::tr("Goal");
    case Kind::Finding: return HandInWords::tr("Find");
    case Kind::Explanation: break;
    }
    return HandInWords::tr("Explain");
}

QString WorkItem::remark() const {
    QStringList words;
    if (prompt && marking != Marking::None)
        words << (marking == Marking::Right ? HandInWords::tr("right") : HandInWords::tr("wrong"));
    if (isLate) words << HandInWords::tr("after seeing the answer");
    return words.join(", ");
}

std::vector<WorkItem> workOn(const HandIn& work, std::size_t stepNumber) {
    const LessonStep& step = work.lesson.steps.at(stepNumber);
    const auto kept = work.progress.steps.find(stepNumber);
    const StepProgress done = kept == work.progress.steps.end() ? StepProgress() : kept->second;
    std::vector<WorkItem> items;
    const auto addPrompt = [&](WorkItem::Kind kind, StepPart part) {
        const std::optional<Prompt> prompt = step.prompt(part);
        if (!prompt) return;
        const auto given = done.responses.find(part);
        const Response response = given == done.responses.end() ? Response() : given->second;
        items.push_back({kind, QString::fromStdString(prompt->text), prompt,
                         QString::fromStdString(response.text).trimmed(), response.number,
                         markingOf(response, *prompt), response.isLate});
    };
    if (step.sketch) items.push_back(sketchItem(step, done));
    addPrompt(WorkItem::Kind::Prediction, StepPart::Predict);
    if (step.goal) items.push_back(goalItem(*step.goal, done.goal));
    addPrompt(WorkItem::Kind::Finding, StepPart::Find);
    addPrompt(WorkItem::Kind::Explanation, StepPart::Explain);
    return items;
}

}  // namespace trophic
