#include "ui/state/lesson_progress.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <array>

#include "core/base/failure.h"
#include "core/files/scenario_file.h"

namespace trophic {
namespace {

constexpr std::array<std::pair<StepPart, const char*>, 3> responseKeys{
    {{StepPart::Predict, "predict"}, {StepPart::Find, "find"}, {StepPart::Explain, "explain"}}};

void addResponses(QJsonObject& object, const StepProgress& done) {
    for (const auto& [part, key] : responseKeys) {
        const auto given = done.responses.find(part);
        if (given == done.responses.end()) continue;
        const Response& response = given->second;
        QJsonObject written{{"text", QString::fromStdString(response.text)}};
        if (response.number) written["number"] = *response.number;
        if (response.isLate) written["late"] = true;
        object[key] = written;
    }
    if (done.isPredicted) object["predicted"] = true;
    if (done.goal != GoalProgress::Open)
        object["goal"] = done.goal == GoalProgress::Reached ? "reached" : "shown";
}

void takeResponses(StepProgress& done, const QJsonValue& object, const LessonStep& step) {
    for (const auto& [part, key] : responseKeys) {
        const QJsonValue written = object[key];
        Response response{.text = written["text"].toString().toStdString(),
                          .isLate = written["late"].toBool()};
        if (written["number"].isDouble()) response.number = written["number"].toDouble();
        if (!response.text.empty() && step.prompt(part)) done.responses[part] = response;
    }
    done.isPredicted = object["predicted"].toBool();
    if (object["goal"] == "reached") done.goal = GoalProgress::Reached;
    if (object["goal"] == "shown") done.goal = GoalProgress::Shown;
}

QJsonObject stepAsJson(const StepProgress& done) {
    QJsonObject object{{"answer_shown", done.isAnswerShown}};
    addResponses(object, done);
    if (done.edited) object["scenario"] = QString::fromStdString(writeScenario(*done.edited));
    if (done.draft) object["draft"] = *done.draft;
    if (!done.sketch) return object;
    QJsonArray points;
    for (const auto& [time, value] : done.sketch->points) points.append(QJsonArray{time, value});
    object["sketch"] = points;
    object["revealed"] = done.sketch->revealed;
    return object;
}

StepProgress stepFromJson(const QJsonValue& object, const LessonStep& step) {
    StepProgress done{.isAnswerShown = object["answer_shown"].toBool()};
    takeResponses(done, object, step);
    if (object["scenario"].isString())
        failureOf([&] { done.edited = readScenario(object["scenario"].toString().toStdString()); });
    if (object["draft"].isString()) done.draft = object["draft"].toString();
    if (!step.sketch || !object["sketch"].isArray()) return done;
    done.sketch = Sketch{.variable = *step.sketch, .revealed = object["revealed"].toBool()};
    for (const QJsonValue point : object["sketch"].toArray())
        done.sketch->points[point[0].toDouble()] = point[1].toDouble();
    return done;
}

}  // namespace

QByteArray writeProgress(const LessonProgress& progress, const Lesson& lesson) {
    QJsonArray steps;
    for (const auto& [index, done] : progress.steps) {
        QJsonObject object = stepAsJson(done);
        object["step"] = static_cast<int>(index);
        object["text"] = QString::fromStdString(lesson.steps.at(index).text);
        steps.append(object);
    }
    return QJsonDocument({{"trophic_progress", 1},
                          {"step", static_cast<int>(progress.step)},
                          {"student", progress.student},
                          {"steps", steps}})
        .toJson();
}

LessonProgress readProgress(const QByteArray& json, const Lesson& lesson) {
    const QJsonDocument file = QJsonDocument::fromJson(json);
    const auto indexIn = [](const QJsonValue& value) {
        return static_cast<std::size_t>(std::max(value.toInt(), 0));
    };
    LessonProgress progress{std::min(indexIn(file["step"]), lesson.steps.size() - 1)};
    progress.student = file["student"].toString();
    for (const QJsonValue object : file["steps"].toArray()) {
        // The teacher may have put in a step since, so the text counts for more than the number.
        const std::string text = object["text"].toString().toStdString();
        std::size_t index = indexIn(object["step"]);
        if (index >= lesson.steps.size() || lesson.steps[index].text != text)
            index = std::ranges::find(lesson.steps, text, &LessonStep::text) - lesson.steps.begin();
        if (index < lesson.steps.size())
            progress.steps[index] = stepFromJson(object, lesson.steps[index]);
    }
    return progress;
}

}  // namespace trophic
