@param org.towerlog.ui.sync.SyncBanner view
<script type="module" src="/assets/sync/status.js"></script>
<div id="sync-banner" data-running="${String.valueOf(view.running())}">${view.status()}</div>
