#include "ui/panels/lesson/paper_flow.h"

#include <QGuiApplication>
#include <QTextLayout>

#include "ui/kit/text/showable.h"

namespace trophic {
namespace {

constexpr double paperFooterHeight = 30;

QFont paperFont(const PaperFlow::Type& type) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(type.size);
    font.setBold(type.isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

}  // namespace

PaperFlow::PaperFlow(QPdfWriter& writer, QString footer)
    : writer_(writer), sheet_(writer), footer_(std::move(footer)) {
    const double scale = writer.resolution() / 96.0;
    page_ = QSizeF(writer.width(), writer.height()) / scale;
    sheet_.painter().scale(scale, scale);
    writeFooter();
}

void PaperFlow::writeFooter() {
    QPainter& painter = sheet_.painter();
    const QFont font = paperFont({.size = 11});
    painter.setFont(font);
    painter.setPen(Qt::darkGray);
    const QRectF line(0, page_.height() - 16, page_.width(), 16);
    painter.drawText(line, Qt::AlignLeft,
                     QFontMetricsF(font).elidedText(showable(footer_).simplified(), Qt::ElideRight,
                                                    0.9 * line.width()));
    painter.drawText(line, Qt::AlignRight, QString::number(pageNumber_));
}

void PaperFlow::needRoom(double height) {
    if (top_ == 0 || top_ + height <= page_.height() - paperFooterHeight) return;
    writer_.newPage();
    top_ = 0;
    ++pageNumber_;
    writeFooter();
}

void PaperFlow::write(const QString& text, const Type& type) {
    QTextLayout layout(showable(text).replace('\n', QChar::LineSeparator), paperFont(type));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth(page_.width() - type.indent);
    layout.endLayout();
    const double lineHeight = 1.4 * type.size;
    for (int i = 0; i < layout.lineCount(); ++i) {
        needRoom(lineHeight);
        sheet_.painter().setPen(type.color);
        layout.lineAt(i).draw(&sheet_.painter(), {type.indent, top_});
        top_ += lineHeight;
    }
}

void PaperFlow::writeBeside(bool isTicked, const QString& text, const Type& type) {
    needRoom(1.4 * type.size);
    QPainter& painter = sheet_.painter();
    painter.setPen(QPen(type.color, 1));
    painter.setBrush(isTicked ? QBrush(type.color) : QBrush());
    painter.drawEllipse(QPointF(type.indent + 6, top_ + 0.62 * type.size), 4.5, 4.5);
    painter.setBrush({});
    Type words = type;
    words.indent += 18;
    write(text, words);
}

void PaperFlow::rule(int lines, double indent) {
    constexpr double spacing = 28;
    for (int i = 0; i < lines; ++i) {
        needRoom(spacing);
        top_ += spacing;
        sheet_.painter().fillRect(QRectF(indent, top_ - 2, page_.width() - indent, 0.6), Qt::gray);
    }
}

double PaperFlow::heightOf(const Figure& figure) const {
    return page_.width() * figure.size.height() / figure.size.width();
}

void PaperFlow::draw(const Figure& figure) {
    const double height = heightOf(figure);
    needRoom(height);
    QPainter& painter = sheet_.painter();
    painter.save();
    painter.translate(0, top_);
    paintFigure(sheet_, figure, {page_.width(), height});
    painter.restore();
    top_ += height;
}

}  // namespace trophic
