"""Any write to the catalog moves its revision, whichever way it comes: ORM, bulk or plain SQL."""

from django.db import migrations

TABLES = ("manufacturer", "edition", "series", "bearing", "accessory")

CREATE = [
    "INSERT INTO catalog_catalogstate VALUES (1, gen_random_uuid(), '')",
    """
    CREATE FUNCTION catalog_move_revision() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
        UPDATE catalog_catalogstate SET revision = gen_random_uuid();
        RETURN NULL;
    END $$
    """,
    *(
        f"CREATE TRIGGER move_revision AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE "
        f"ON catalog_{table} FOR EACH STATEMENT EXECUTE FUNCTION catalog_move_revision()"
        for table in TABLES
    ),
]
DROP = ["DROP FUNCTION catalog_move_revision CASCADE", "DELETE FROM catalog_catalogstate"]


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]
    operations = [migrations.RunSQL([*CREATE], [*DROP])]
