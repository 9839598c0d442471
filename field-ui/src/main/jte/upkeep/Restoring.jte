@param org.towerlog.ui.upkeep.Restoring view
<script type="module" src="/assets/upkeep/restore.js"></script>
<h1>Restoring…</h1>
<p id="restoring" role="status">
  Keep Towerlog's window open. This page shows the result in a moment.
</p>
