/** Provides `Location`. */

import codeql.files.FileSystem

/** A stretch of a file. Lines and columns count from 1, and both ends are included. */
class Location extends @location_default {
  /** Gets the file. */
  File getFile() { locations_default(this, result, _, _, _, _) }

  /** Gets the line of the first character. */
  int getStartLine() { locations_default(this, _, result, _, _, _) }

  /** Gets the column of the first character. */
  int getStartColumn() { locations_default(this, _, _, result, _, _) }

  /** Gets the line of the last character. */
  int getEndLine() { locations_default(this, _, _, _, result, _) }

  /** Gets the column of the last character. */
  int getEndColumn() { locations_default(this, _, _, _, _, result) }

  /** Holds for the file's absolute path and the four coordinates. */
  pragma[inline]
  predicate hasLocationInfo(string path, int startLine, int startColumn, int endLine, int endColumn) {
    exists(File file |
      locations_default(this, file, startLine, startColumn, endLine, endColumn) and
      files(file, path)
    )
  }

  /** Gets `path@line:column:line:column`. */
  pragma[inline]
  string toString() {
    exists(string path, int startLine, int startColumn, int endLine, int endColumn |
      this.hasLocationInfo(path, startLine, startColumn, endLine, endColumn) and
      result = path + "@" + startLine + ":" + startColumn + ":" + endLine + ":" + endColumn
    )
  }
}
