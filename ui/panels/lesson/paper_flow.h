#pragma once

#include <QPdfWriter>

#include "ui/render/sheet.h"
#include "ui/views/figure/figure.h"

namespace trophic {

/// Sets paragraphs and figures down the pages of a PDF. Text is never read as markup.
class PaperFlow {
public:
    struct Type {
        int size = 14;  ///< in 96ths of an inch, as all lengths here
        bool isBold = false;
        QColor color = Qt::black;
        double indent = 0;
    };

    /// The footer stands on every page, beside its number.
    PaperFlow(QPdfWriter& writer, QString footer);

    void write(const QString& text, const Type& type);
    /// A choice to tick.
    void writeBeside(bool isTicked, const QString& text, const Type& type);
    /// Lines to write on.
    void rule(int lines, double indent);
    void draw(const Figure& figure);
    void skip(double height) { top_ += height; }
    /// Turns the page unless so much still fits on it.
    void needRoom(double height);
    double heightOf(const Figure& figure) const;

private:
    void writeFooter();

    QPdfWriter& writer_;
    Sheet sheet_;
    QString footer_;
    QSizeF page_;
    double top_ = 0;
    int pageNumber_ = 1;
};

}  // namespace trophic
