import { NotFoundException } from '@nestjs/common';

/** Stands in for a database. */
export class Table<Row> {
  readonly rows: Row[] = [];

  add(make: (id: number) => Row): Row {
    const row = make(this.rows.length + 1);
    this.rows.push(row);
    return row;
  }

  get(id: number): Row {
    const row = this.rows[id - 1];
    if (row === undefined) throw new NotFoundException();
    return row;
  }

  async exists(test: (row: Row) => boolean): Promise<boolean> {
    return this.rows.some(test);
  }
}
