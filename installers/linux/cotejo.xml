<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cotejo">
    <comment>Cotejo case</comment>
    <comment xml:lang="es">Caso de Cotejo</comment>
    <icon name="cotejo"/>
    <glob pattern="*.cotejo"/>
  </mime-type>
</mime-info>
