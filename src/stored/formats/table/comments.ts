// Which lines are comments, where the option `comments` does not say.

export const USUAL_MARKS = '#%'

/** A spreadsheet's error (#N/A, #DIV/0!, ###), or a colour that fills a cell. */
export const CELL_WITH_MARK = /^#(?:N\/[A-Z]|NV|[A-Z][A-Z/0]+[!?]|[\da-fA-F]{6})(?:[,;\t]|$)|^#N\/A |^#{3,}[,;\t]-?\d/
export const LONG_COLOUR = /^#(?:[\da-f]{6}|[\da-f]{8})\b/i
/** As common at the start of a row as of a comment, so the columns decide. */
export const ROW_OR_COMMENT = /^%|^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}|[A-Z/0]+[!?])(?!\w)/i
