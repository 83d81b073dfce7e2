package dev.linelore.pullrefs.internal.index;

import dev.linelore.api.CommitId;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Rows of some numbers and a commit id, held in columns so that loading parses nothing. */
final class Table {
  private final int rows;
  private final long[][] columns;
  private final byte[] ids;
  private final int idLength;

  Table(int rows, int columns, int idLength) {
    this.rows = rows;
    this.columns = new long[columns][rows];
    this.ids = new byte[rows * idLength];
    this.idLength = idLength;
  }

  static Table read(ByteBuffer in, int columns) {
    int rows = in.getInt();
    int idLength = in.getInt();
    if (rows < 0
        || idLength < 0
        || rows * ((long) columns * Long.BYTES + idLength) > in.remaining()) {
      throw new BufferUnderflowException();
    }
    var table = new Table(rows, columns, idLength);
    for (long[] column : table.columns) {
      in.asLongBuffer().get(column);
      in.position(in.position() + rows * Long.BYTES);
    }
    in.get(table.ids);
    return table;
  }

  void write(ByteBuffer out) {
    out.putInt(rows).putInt(idLength);
    for (long[] column : columns) {
      out.asLongBuffer().put(column);
      out.position(out.position() + rows * Long.BYTES);
    }
    out.put(ids);
  }

  int bytes() {
    return 2 * Integer.BYTES + rows * columns.length * Long.BYTES + ids.length;
  }

  int rows() {
    return rows;
  }

  long get(int row, int column) {
    return columns[column][row];
  }

  void set(int row, int column, long value) {
    columns[column][row] = value;
  }

  CommitId id(int row) {
    return CommitId.of(HexFormat.of().formatHex(ids, row * idLength, (row + 1) * idLength));
  }

  void setId(int row, CommitId id) {
    System.arraycopy(HexFormat.of().parseHex(id.toString()), 0, ids, row * idLength, idLength);
  }

  List<Integer> rowsWith(int column, long value) {
    var found = new ArrayList<Integer>();
    long[] values = columns[column];
    for (int row = 0; row < values.length; row++) {
      if (values[row] == value) {
        found.add(row);
      }
    }
    return found;
  }
}
