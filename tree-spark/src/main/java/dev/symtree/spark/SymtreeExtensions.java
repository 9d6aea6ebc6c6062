package dev.symtree.spark;

import java.util.List;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Registers the SQL functions {@code symtree_key}, {@code symtree_digest}, {@code symtree_canon}
 * and {@code symtree_group_order}. Give Spark {@code --conf
 * spark.sql.extensions=dev.symtree.spark.SymtreeExtensions}.
 */
public final class SymtreeExtensions implements Function1<SparkSessionExtensions, BoxedUnit> {
  /** For Spark. */
  public SymtreeExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (Question question : Question.values()) {
      ExpressionInfo help =
          new ExpressionInfo(
              /* className= */ getClass().getName(),
              /* db= */ null,
              /* name= */ question.function,
              /* usage= */ question.signature() + " - " + question.description,
              /* arguments= */ "",
              /* examples= */ "",
              /* note= */ "",
              /* group= */ "",
              /* since= */ "",
              /* deprecated= */ "",
              /* source= */ "java_udf");
      Function1<Seq<Expression>, Expression> builder =
          arguments -> Calls.bind(question, List.copyOf(CollectionConverters.asJava(arguments)));
      extensions.injectFunction(
          new Tuple3<>(new FunctionIdentifier(question.function), help, builder));
    }
    return BoxedUnit.UNIT;
  }
}
