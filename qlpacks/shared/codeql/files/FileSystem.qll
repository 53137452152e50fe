/** Provides the files and folders of a database. */

private import codeql.Locations

/** A file or a folder. */
class Container extends @container {
  /** Gets its absolute path, with forward slashes. */
  string getAbsolutePath() { files(this, result) or folders(this, result) }

  /** Gets its path from the source root, if it is under that. The root's own is empty. */
  string getRelativePath() {
    exists(string root | sourceLocationPrefix(root) |
      this.getAbsolutePath() = root + "/" + result
      or
      this.getAbsolutePath() = root and result = ""
    )
  }

  /** Gets the last part of its path. */
  string getBaseName() { result = this.getAbsolutePath().regexpCapture(".*/([^/]*)", 1) }

  /** Gets what follows the last dot of its name, if there is one. */
  string getExtension() { result = this.getBaseName().regexpCapture(".*\\.([^.]*)", 1) }

  /** Gets its name without the extension. */
  string getStem() { result = this.getBaseName().regexpReplaceAll("\\.[^.]*$", "") }

  /** Gets the folder that holds it. */
  Container getParentContainer() { containerparent(result, this) }

  /** Gets a file or folder that it holds directly. */
  Container getAChildContainer() { containerparent(this, result) }

  /** Holds for its path, with the four zeros that mean all of it. */
  predicate hasLocationInfo(string path, int startLine, int startColumn, int endLine, int endColumn) {
    path = this.getAbsolutePath() and
    startLine = 0 and
    startColumn = 0 and
    endLine = 0 and
    endColumn = 0
  }

  /** Gets its absolute path. */
  string toString() { result = this.getAbsolutePath() }
}

/** A file that was extracted. */
class File extends Container, @file { }

/** A folder above a file that was extracted. */
class Folder extends Container, @folder {
  /** Gets a file that it holds directly. */
  File getAFile() { result = this.getAChildContainer() }

  /** Gets a folder that it holds directly. */
  Folder getAFolder() { result = this.getAChildContainer() }
}
