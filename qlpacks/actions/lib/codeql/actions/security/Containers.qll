/** Provides the container images that a workflow runs. */

private import codeql.actions.Ast

/** The `container` of a job, or one of its `services`. */
class JobContainer extends AstNode {
  JobContainer() {
    this = any(Job job | | [job.getMember("container"), job.getMember("services").getMember(_)])
  }

  /** Gets the name of its image. */
  ScalarValue getImage() { result = [this.(AstNode), this.getMember("image")] }
}

/** Gets a value that names an image in a registry. */
ScalarValue imageReference() {
  result = any(JobContainer container).getImage()
  or
  result = [any(Uses uses).getCalleeNode(), any(Runs runs).getMember("image")] and
  result.getValue().matches("docker://%")
}
