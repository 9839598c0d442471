@param org.towerlog.ui.camp.HandedCounts view
<script type="module" src="/assets/camp/counts.js"></script>
<section class="card narrow">
  <h1>Counts from the old address</h1>
  <ul id="handed"></ul>
  <p id="none" hidden>This link holds no counts. Go back, and press Hand these over again.</p>
  <p>They are saved as soon as this device is paired at the new address.</p>
  <button type="button" id="take" class="primary" hidden>Save these counts</button>
</section>
